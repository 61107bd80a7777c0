import { HooksFor, refused, type ResourceHooks, takeTurns, type Violation, violation, type Write } from '#lib/api';
import { canonical, Passwords } from '#lib/auth';
import { Mailer } from '#lib/platform';
import { emailChangedMail } from './admin-mail.js';
import { AdminUser } from './admin-user.entity.js';

const KEEP_ONE = 'One enabled administrator must keep full access. Give it to another first.';

const hasFullAccess = (user: Readonly<AdminUser> | undefined): boolean => Boolean(user?.enabled && !user.role);

@HooksFor(AdminUser)
export class AdminUserHooks implements ResourceHooks<AdminUser> {
  constructor(
    private readonly mailer: Mailer,
    private readonly passwords: Passwords,
  ) {}

  prepare(user: AdminUser): void {
    user.emailCanonical = user.email ? canonical(user.email) : null;
    user.usernameCanonical = user.username ? canonical(user.username) : null;
  }

  async validate(user: AdminUser, write: Write): Promise<Violation[]> {
    const violations = this.passwords.violations('plainPassword', user.plainPassword);
    if (hasFullAccess(write.before(user)) && !hasFullAccess(user) && (await isLast(user, write))) {
      violations.push(violation(user.enabled ? 'role' : 'enabled', KEEP_ONE));
    }
    return violations;
  }

  async beforeSave(user: AdminUser, write: Write): Promise<void> {
    const before = write.before(user);
    await this.passwords.settle(user, before);
    if (!before?.email || before.emailCanonical === user.emailCanonical) return;
    user.verifiedAt = null;
    user.passwordResetToken = null;
    await this.mailer.send(write.tx, emailChangedMail(before.email));
  }

  async beforeDelete(user: AdminUser, write: Write): Promise<void> {
    if (user.id === write.context.caller?.id) throw refused('You cannot delete the account that you are signed in to.');
    if (hasFullAccess(user) && (await isLast(user, write))) throw refused(KEEP_ONE);
  }
}

async function isLast({ id }: AdminUser, { tx }: Write): Promise<boolean> {
  await takeTurns(tx, 'administrators with full access');
  const others = await tx.query(
    `select from admin_user where id <> $1 and enabled and role_id is null and roles ? 'ROLE_API_ACCESS' limit 1`,
    [id],
  );
  return others.length === 0;
}
