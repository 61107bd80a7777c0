import { Controller, Get, Module, Param, Query } from '@nestjs/common';
import { RouteSchema } from '@nestjs/platform-fastify';
import { runSql, startApp, type TestApp } from './support/index.js';

@Controller('echo')
class EchoController {
  @Get(':word')
  echo(@Param('word') word: string) {
    return { length: word.length };
  }

  @Get()
  @RouteSchema({
    querystring: { type: 'object', properties: { times: { type: 'integer' } } },
    response: { 200: { type: 'object', properties: { times: { type: 'integer' } } } },
  })
  repeat(@Query() query: object) {
    return { ...query, unlisted: true };
  }
}

@Module({ controllers: [EchoController] })
class EchoModule {}

describe('the server', () => {
  let shop: TestApp;
  beforeAll(async () => {
    shop = await startApp({ plugins: [EchoModule] });
  });
  afterAll(() => shop.close());

  it('serves the routes of a plugin, with parameters of up to 1,024 characters', async () => {
    expect((await shop.http.get(`/echo/${'a'.repeat(1024)}`)).body).toEqual({ length: 1024 });
  });

  it("applies the Fastify schemas of a plugin's route", async () => {
    expect((await shop.http.get('/echo?times=3')).body).toEqual({ times: 3 });
    expect((await shop.http.get('/echo?times=many')).status).toBe(400);
  });

  it("gives each answer an id, which is the proxy's if that is well-formed", async () => {
    const idFor = async (given: string) =>
      (await shop.http.get('/nowhere', { 'x-request-id': given })).headers['x-request-id'];
    expect(await idFor('edge-17')).toBe('edge-17');
    expect(await idFor('"} forged')).toMatch(/^[\da-f]{12}-\d+$/);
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
