import { execFile, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { prepareShop } from '../apps/server/src/serving/prepare-shop.js';
import { startApp } from './support/index.js';

const hasCurl = spawnSync('bash', ['-c', 'curl --version']).status === 0;

(hasCurl ? it : it.skip)(
  "checks out with the README's commands, which print the figures in their comments",
  async () => {
    const [, script] = /```sh\n(SHOP=.*?)```/s.exec(readFileSync(join(import.meta.dirname, '../README.md'), 'utf8'))!;
    const shop = await startApp();
    try {
      await prepareShop(shop.app, { demo: true });
      const commands = script.replace('http://127.0.0.1:3000', await shop.listen());
      const env = { PATH: process.env.PATH };
      const { stdout } = await promisify(execFile)('bash', ['-eo', 'pipefail', '-c', commands], { env });
      expect(stdout.trim().split('\n')).toEqual(script.match(/(?<=# )\d+$/gm));
      expect(await shop.database.query('select state from "order"')).toEqual([{ state: 'new' }]);
    } finally {
      await shop.close();
    }
  },
);
