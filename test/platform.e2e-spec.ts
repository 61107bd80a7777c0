import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { NestFactory } from '@nestjs/core';
import type { QueryRunner } from 'typeorm';
import { Database, Files, Jobs, Mailer, type Migration, PlatformModule, Secrets } from '#lib/platform';
import { type Environment, loadSettings } from '#lib/settings';
import { startSmtp } from './support/smtp.mjs';
import { runSql } from './support/sql.js';
import { createTestDatabase } from './support/test-database.js';
import { until } from './support/until.js';

let store: Awaited<ReturnType<typeof createTestDatabase>>;
let dataDir: string;
const open: { close(): Promise<void> }[] = [];

/** What one server process has of the platform. `register` runs where a provider's constructor would. */
async function startPlatform(
  options: { env?: Environment; migrations?: Migration[]; register?(jobs: Jobs): void } = {},
) {
  const { env, migrations = [], register } = options;
  const settings = loadSettings({
    DATABASE_URL: store.url,
    CARTWRIGHT_DATA_DIR: dataDir,
    CARTWRIGHT_RUN_JOBS: 'false',
    ...env,
  });
  const app = await NestFactory.createApplicationContext(
    {
      module: class Process {},
      imports: [PlatformModule.forRoot({ settings, migrations })],
      providers: [{ provide: 'handlers', inject: [Jobs], useFactory: (jobs: Jobs) => register?.(jobs) }],
    },
    { logger: false, abortOnError: false },
  );
  open.push(app);
  const [database, jobs, mailer] = [app.get(Database), app.get(Jobs), app.get(Mailer)];
  return { database, jobs, mailer, files: app.get(Files), secrets: app.get(Secrets) };
}

const WORKING = { CARTWRIGHT_RUN_JOBS: 'true' };
const skipPauses = () => runSql(store.url, "UPDATE pgboss.job SET start_after = now() - interval '1 second'");

beforeAll(async () => {
  store = await createTestDatabase();
  await runSql(store.url, 'CREATE TABLE counter (id int PRIMARY KEY, count int NOT NULL DEFAULT 0)');
});
beforeEach(() => {
  dataDir = mkdtempSync(join(tmpdir(), 'cartwright-platform-'));
});
afterEach(async () => {
  for (const each of open.splice(0)) await each.close();
  rmSync(dataDir, { recursive: true, force: true });
  await runSql(store.url, 'DELETE FROM counter');
});
afterAll(() => store.drop());

describe('a transaction', () => {
  it('undoes its own statements and those of TypeORM when the work throws', async () => {
    const { database } = await startPlatform();
    const work = database.transaction(async (tx) => {
      await tx.query('INSERT INTO counter VALUES (1)');
      await tx.manager.query('INSERT INTO counter VALUES (2)');
      throw new Error('changed my mind');
    });
    await expect(work).rejects.toThrow('changed my mind');
    expect(await database.query('SELECT id FROM counter')).toEqual([]);
  });

  it('does not report success when a failed statement was swallowed', async () => {
    const { database } = await startPlatform();
    const work = database.transaction((tx) => tx.query('SELECT 1 / 0').catch(() => {}));
    await expect(work).rejects.toThrow('Nothing was saved');
  });

  it('refuses a statement that comes after its end', async () => {
    const { database } = await startPlatform();
    const ended = await database.transaction(async (tx) => tx);
    await expect(ended.query('SELECT 1')).rejects.toThrow('This transaction has ended');
  });

  it('runs again when it loses a deadlock', async () => {
    const { database } = await startPlatform();
    await database.query('INSERT INTO counter VALUES (1), (2)');
    let attempts = 0;
    const countBoth = (first: number, second: number) =>
      database.transaction(async (tx) => {
        await tx.query('UPDATE counter SET count = count + 1 WHERE id = $1', [first]);
        attempts++;
        await until(() => attempts >= 2);
        await tx.query('UPDATE counter SET count = count + 1 WHERE id = $1', [second]);
      });
    await Promise.all([countBoth(1, 2), countBoth(2, 1)]);
    expect(attempts).toBe(3);
    expect(await database.query('SELECT count FROM counter')).toEqual([{ count: 2 }, { count: 2 }]);
  });
});

describe('migrations', () => {
  class Count9000000000001 {
    up = (runner: QueryRunner) => runner.query('INSERT INTO counter SELECT count(*) FROM counter, pg_sleep(0.2)');
    async down() {}
  }

  class Broken9000000000002 {
    up = (runner: QueryRunner) => runner.query('SELECT FROM missing');
    async down() {}
  }

  it('leave nothing behind when one of them fails', async () => {
    await expect(startPlatform({ migrations: [Count9000000000001, Broken9000000000002] })).rejects.toThrow('missing');
    expect(await runSql(store.url, 'SELECT id FROM counter')).toEqual([]);
  });

  it('run once when several processes start together', async () => {
    await Promise.all([1, 2, 3].map(() => startPlatform({ migrations: [Count9000000000001] })));
    expect(await runSql(store.url, 'SELECT id FROM counter')).toEqual([{ id: 0 }]);
  });
});

describe('a job', () => {
  it('runs once its transaction has committed, and is then forgotten', async () => {
    const seen: unknown[] = [];
    const { database, jobs } = await startPlatform({
      env: WORKING,
      register: (jobs) => jobs.handle('greet', (data) => seen.push(data)),
    });
    await database.transaction(async (tx) => {
      await jobs.enqueue(tx, 'greet', { name: 'shop' });
      await jobs.drain();
      expect(seen).toEqual([]);
    });
    await until(() => seen.length > 0);
    await jobs.drain();
    expect(seen).toEqual([{ name: 'shop' }]);
    expect(await database.query('SELECT id FROM pgboss.job WHERE name = $1', ['greet'])).toEqual([]);
  });

  it('is dropped when its transaction rolls back', async () => {
    const greet = jest.fn();
    const { database, jobs } = await startPlatform({ register: (jobs) => jobs.handle('greet', greet) });
    const work = database.transaction(async (tx) => {
      await jobs.enqueue(tx, 'greet');
      throw new Error('changed my mind');
    });
    await expect(work).rejects.toThrow('changed my mind');
    await jobs.drain();
    expect(greet).not.toHaveBeenCalled();
  });

  it('is tried again after a pause when it fails, and holds up no other', async () => {
    const greet = jest.fn().mockRejectedValueOnce(new Error('not now'));
    const { database, jobs } = await startPlatform({ register: (jobs) => jobs.handle('greet', greet) });
    await jobs.enqueue(database, 'greet', 'first');
    await jobs.drain();
    await jobs.enqueue(database, 'greet', 'second');
    await jobs.drain();
    await skipPauses();
    await jobs.drain();
    expect(greet.mock.calls.flat().sort()).toEqual(['first', 'first', 'second']);
  });

  it('waits for its time', async () => {
    const greet = jest.fn();
    const { database, jobs } = await startPlatform({ register: (jobs) => jobs.handle('greet', greet) });
    await jobs.enqueue(database, 'greet', 'later', { startAfter: new Date(Date.now() + 3_600_000) });
    await jobs.drain();
    expect(greet).not.toHaveBeenCalled();
    await skipPauses();
    await jobs.drain();
    expect(greet.mock.calls).toEqual([['later']]);
  });

  it('runs in just one of the processes that work, wherever it was enqueued', async () => {
    const seen: number[] = [];
    const register = (jobs: Jobs) => jobs.handle('greet', (index: number) => seen.push(index));
    const [idle, ...workers] = await Promise.all([{}, WORKING, WORKING].map((env) => startPlatform({ env, register })));
    const indexes = Array.from({ length: 120 }, (_, index) => index);
    await idle.database.transaction(async (tx) => {
      for (const index of indexes) await idle.jobs.enqueue(tx, 'greet', index);
    });
    await until(() => seen.length >= 120);
    for (const { jobs } of workers) await jobs.drain();
    expect(seen.sort((a, b) => a - b)).toEqual(indexes);
  });

  it('fires on its schedule, which goes when the code drops it', async () => {
    const tick = jest.fn();
    const scheduled = () => runSql(store.url, 'SELECT name, cron FROM pgboss.schedule');
    await startPlatform({ env: WORKING, register: (jobs) => jobs.schedule('tick', '* * * * *', () => {}) });
    expect(await scheduled()).toEqual([{ name: 'tick', cron: '* * * * *' }]);
    await open.pop()!.close();

    // Schedules are looked at on start, unless that was done in the last half minute.
    await runSql(store.url, 'UPDATE pgboss.version SET cron_on = NULL');
    await startPlatform({ env: WORKING, register: (jobs) => jobs.schedule('tick', '* * * * *', tick) });
    await until(() => tick.mock.calls.length > 0);
    await open.pop()!.close();

    await startPlatform({ env: WORKING });
    expect(await scheduled()).toEqual([]);
  });

  it('needs a handler', async () => {
    const { database, jobs } = await startPlatform();
    await expect(jobs.enqueue(database, 'unheard-of')).rejects.toThrow('The job "unheard-of" has no handler.');
  });
});

describe('mail', () => {
  const hello = { to: 'buyer@example.com', subject: 'Hello', text: 'Thank you.' };

  async function startWithSmtp(options?: { refusals: number }) {
    const smtp = await startSmtp(options);
    const platform = await startPlatform({
      env: {
        SMTP_URL: smtp.url.replace('//', '//shop:p%40ss@'),
        CARTWRIGHT_MAIL_FROM: 'The Shop <shop@example.com>',
      },
    });
    open.push(smtp);
    return { ...platform, received: smtp.received };
  }

  it('goes to SMTP_URL with its credentials, from the configured sender', async () => {
    const { database, jobs, mailer, received } = await startWithSmtp();
    await mailer.send(database, { ...hello, replyTo: 'help@example.com' });
    await jobs.drain();
    expect(received).toMatchObject([{ to: ['buyer@example.com'], user: 'shop p@ss', body: 'Thank you.\n' }]);
    expect(received[0].head.split('\r\n')).toEqual(
      expect.arrayContaining(['From: The Shop <shop@example.com>', 'Reply-To: help@example.com', 'Subject: Hello']),
    );
  });

  it("keeps users' text as text: it adds no header, no recipient and no markup", async () => {
    const { database, jobs, mailer, received } = await startWithSmtp();
    await mailer.send(database, {
      to: 'buyer@example.com',
      subject: 'Hi\r\nBcc: other@example.com',
      replyTo: 'buyer@example.com\r\nCc: other@example.com',
      text: '<b>Hi</b>\n.\nRCPT TO:<other@example.com>',
    });
    await mailer.send(database, { ...hello, to: 'buyer@example.com, other@example.com' });
    await jobs.drain();
    expect(received).toMatchObject([
      { to: ['buyer@example.com'], body: '<b>Hi</b>\n.\nRCPT TO:<other@example.com>\n' },
    ]);
    expect(received[0].head).toContain('\r\nSubject: Hi Bcc: other@example.com\r\n');
    expect(received[0].head).toContain('Content-Type: text/plain');
    expect(received[0].head).not.toMatch(/^(bcc|cc|reply-to):/im);
  });

  it('is sent again when the mail server was not ready for it', async () => {
    const { database, jobs, mailer, received } = await startWithSmtp({ refusals: 1 });
    await mailer.send(database, hello);
    await jobs.drain();
    await skipPauses();
    await jobs.drain();
    expect(received).toMatchObject([{ to: ['buyer@example.com'] }]);
  });

  it('is written to private files, oldest first, without SMTP_URL', async () => {
    const { database, jobs, mailer } = await startPlatform();
    for (const subject of ['First', 'Second\r\nBcc: other@example.com'])
      await mailer.send(database, { ...hello, subject });
    await jobs.drain();
    const folder = join(dataDir, 'mail');
    const messages = readdirSync(folder).map((file) => readFileSync(join(folder, file), 'utf8'));
    expect(messages.map((message) => /^Subject: (.*)/m.exec(message)![1])).toEqual([
      'First',
      'Second Bcc: other@example.com',
    ]);
    expect(statSync(folder).mode & 0o777).toBe(0o700);
  });
});

describe('the secret', () => {
  it('is made once and shared by all processes on a database, unless CARTWRIGHT_SECRET gives one', async () => {
    const [first, second] = await Promise.all([startPlatform(), startPlatform()]);
    expect(second.secrets.decrypt(first.secrets.encrypt('gateway key'))).toBe('gateway key');
    const { secrets } = await startPlatform({ env: { CARTWRIGHT_SECRET: 'a secret from the environment, 40 long..' } });
    expect(secrets.key('token')).not.toEqual(first.secrets.key('token'));
  });
});

describe('stored files', () => {
  it('are read back until they are removed', async () => {
    const { files } = await startPlatform();
    await files.store('ab/photo.webp', 'pixels');
    expect(String(await files.read('ab/photo.webp'))).toBe('pixels');
    await files.remove('ab/photo.webp');
    expect(await files.read('ab/photo.webp')).toBeUndefined();
  });

  it('have no path that leads out of their folder', async () => {
    const { database, jobs, mailer, files } = await startPlatform();
    await mailer.send(database, { to: 'buyer@example.com', subject: 'Private', text: '' });
    await jobs.drain();
    const [mail] = readdirSync(join(dataDir, 'mail'));
    for (const path of [`../mail/${mail}`, join(dataDir, 'mail', mail), `a/../../mail/${mail}`, 'a\0b', '']) {
      expect(await files.read(path)).toBeUndefined();
      await expect(files.store(path, 'x')).rejects.toThrow('Cannot store a file at');
    }
  });
});
