export type { Format } from '../formats/format.js';
