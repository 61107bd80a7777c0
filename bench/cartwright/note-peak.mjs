// Loaded into a command, to leave its peak of resident memory in its working folder.
import { writeFileSync } from 'node:fs';

process.on('exit', () => writeFileSync('peak-bytes', String(process.resourceUsage().maxRSS * 1024)));
