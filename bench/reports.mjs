import { compareServers } from './comparison.mjs';
import { measureGrowth } from './growth.mjs';
import { measureImport } from './import.mjs';
import { compareUnitStorage } from './units-storage/report.mjs';

/** Each takes `(postgres, options)` and gives `{ text, data }`: what to print, and its keys of the JSON file. */
export const reports = {
  servers: compareServers,
  units: compareUnitStorage,
  growth: measureGrowth,
  import: measureImport,
};
