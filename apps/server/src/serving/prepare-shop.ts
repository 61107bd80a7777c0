import type { INestApplicationContext } from '@nestjs/common';
import { ApiModels } from '#lib/api';
import { ImageStore } from '#lib/channels';
import { checkLogin, ensureChannel, lockSetup, randomPassword, saveAdministrator, seedDemoShop } from '#lib/imports';
import { Database } from '#lib/platform';
import { Settings } from '#lib/settings';

const UNIQUE_VIOLATION = '23505';
const SIGN_IN = 'POST /api/v2/admin/administrators/token';

/** Gives a new database what it needs to serve. Runs at every start, and gives lines for the operator. */
export async function prepareShop(app: INestApplicationContext, { demo }: { demo: boolean }): Promise<string[]> {
  await app.get(Database).transaction((tx) => ensureChannel(tx, app.get(ApiModels)));
  // The administrator comes last: a failure after it would lose the password.
  return [...(demo ? await addDemoShop(app) : []), ...(await ensureAdministrator(app))];
}

async function addDemoShop(app: INestApplicationContext): Promise<string[]> {
  try {
    const [models, images] = [app.get(ApiModels), app.get(ImageStore)];
    const added = await app.get(Database).transaction((tx) => seedDemoShop(tx, models, images));
    return added ? ['Added the demo shop. Its coupon is WELCOME10.'] : [];
  } catch (error) {
    const { code, detail } = error as { code?: string; detail?: string };
    if (code !== UNIQUE_VIOLATION) throw error;
    return [`The demo shop was not added, because it clashes with this shop's data: ${detail}`];
  }
}

function ensureAdministrator(app: INestApplicationContext): Promise<string[]> {
  const settings = app.get(Settings);
  return app.get(Database).transaction(async (tx) => {
    await lockSetup(tx);
    const known = await tx.query<{ email: string }>('select email from admin_user order by enabled desc, id limit 1');
    if (known.length > 0) {
      const [{ email }] = known;
      return [`Sign in as ${email} with ${SIGN_IN}`, `For a new password: ${commandName()} admin ${email}`];
    }
    const { adminEmail: email = 'admin@example.com', adminPassword } = settings;
    const login = { email, password: adminPassword ?? randomPassword(settings) };
    checkLogin(login, settings, { email: 'CARTWRIGHT_ADMIN_EMAIL', password: 'CARTWRIGHT_ADMIN_PASSWORD' });
    await saveAdministrator(tx, app.get(ApiModels), login);
    return [
      `Sign in as ${email} with ${SIGN_IN}`,
      adminPassword
        ? 'The password is that of CARTWRIGHT_ADMIN_PASSWORD.'
        : `Password (shown only once): ${login.password}`,
    ];
  });
}

/** A clone that is run through npm has no `cartwright` on its path. */
function commandName(): string {
  return process.env.npm_package_name === 'cartwright-commerce' ? 'npm run cli --' : 'cartwright';
}
