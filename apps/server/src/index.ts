export { loadSettings, Settings, UserError } from '#lib/platform';
export { AppModule, type Plugin } from './app.module.js';
export { type AppOptions, createApp, createContext } from './create-app.js';
