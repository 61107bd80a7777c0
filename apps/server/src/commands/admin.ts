import { text } from 'node:stream/consumers';
import { loadSettings } from '#lib/settings';
import { defineCommand, withContext } from './command.js';

export const admin = defineCommand({
  summary: 'Create an administrator, or give an existing one a new password.',
  operands: ['EMAIL'],
  options: {
    'password-stdin': { type: 'boolean', help: 'Read the password from standard input instead of making one up' },
  },
  async run({ 'password-stdin': isPiped }, [email]) {
    const settings = loadSettings(process.env);
    const { ApiModels } = await import('#lib/api');
    const { checkLogin, randomPassword, saveAdministrator } = await import('#lib/imports');
    const { Database } = await import('#lib/platform');
    const password = isPiped ? (await text(process.stdin)).replace(/\r?\n$/, '') : randomPassword(settings);
    checkLogin({ email, password }, settings, { email: 'EMAIL', password: 'The password' });
    await withContext(async (app) => {
      const outcome = await app
        .get(Database)
        .transaction((tx) => saveAdministrator(tx, app.get(ApiModels), { email, password }));
      console.log(
        outcome === 'created'
          ? `Created the administrator ${email}, with full access.`
          : `${email} has a new password, and is signed out everywhere.`,
      );
      if (!isPiped) console.log(`Password (shown only once): ${password}`);
    });
  },
});
