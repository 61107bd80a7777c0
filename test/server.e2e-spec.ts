import { Controller, Get, Module, Param } from '@nestjs/common';
import { runSql, startApp, type TestApp } from './support/index.js';

@Controller('echo')
class EchoController {
  @Get(':word')
  echo(@Param('word') word: string) {
    return { length: word.length };
  }
}

@Module({ controllers: [EchoController] })
class EchoModule {}

describe('the server', () => {
  let shop: TestApp;
  beforeAll(async () => {
    shop = await startApp({ plugins: [EchoModule], env: { CARTWRIGHT_CORS_ORIGINS: 'https://shop.example' } });
  });
  afterAll(() => shop.close());

  it('serves the routes of a plugin, with parameters of up to 1,024 characters', async () => {
    expect((await shop.http.get(`/echo/${'a'.repeat(1024)}`)).body).toEqual({ length: 1024 });
  });

  it('sends security headers', async () => {
    const { headers } = await shop.http.get('/health/live');
    expect(headers).toMatchObject({ 'x-content-type-options': 'nosniff', 'x-frame-options': 'DENY' });
  });

  it('lets a listed origin use every method and read Link and Location', async () => {
    const preflight = await shop.http.request('OPTIONS', '/echo/a', undefined, {
      origin: 'https://shop.example',
      'access-control-request-method': 'PATCH',
    });
    expect(preflight.status).toBe(204);
    expect(preflight.headers['access-control-allow-methods']).toContain('PUT, PATCH, DELETE');

    const { headers } = await shop.http.get('/echo/a', { origin: 'https://shop.example' });
    expect(headers['access-control-allow-origin']).toBe('https://shop.example');
    expect(headers['access-control-expose-headers']).toContain('Link, Location');
  });

  it('grants nothing to another origin', async () => {
    const { headers } = await shop.http.get('/echo/a', { origin: 'https://other.example' });
    expect(headers['access-control-allow-origin']).toBeUndefined();
  });

  it('stays live but is not ready while the database refuses connections', async () => {
    expect(await shop.http.get('/health/ready')).toMatchObject({ status: 200, body: { status: 'ok' } });
    const [{ name }] = await shop.database.query<{ name: string }>('SELECT current_database() AS name');
    const elsewhere = shop.settings.databaseUrl!.replace(name, 'postgres');
    await runSql(
      elsewhere,
      `ALTER DATABASE ${name} ALLOW_CONNECTIONS false`,
      `SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = '${name}'`,
    );
    expect((await shop.http.get('/health/ready')).status).toBe(503);
    expect((await shop.http.get('/health/live')).status).toBe(200);

    await runSql(elsewhere, `ALTER DATABASE ${name} ALLOW_CONNECTIONS true`);
    expect((await shop.http.get('/health/ready')).status).toBe(200);
  });
});
