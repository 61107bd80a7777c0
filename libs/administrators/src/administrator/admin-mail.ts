import { API_PREFIX } from '#lib/api';
import type { Mail } from '#lib/platform';

export const passwordResetMail = (to: string, token: string): Mail => ({
  to,
  subject: 'Choose a new administrator password',
  text: [
    'Someone has asked for a new password for your administrator account.',
    `Use this code:\n${token}`,
    `It works once, with PATCH ${API_PREFIX}/admin/administrators/reset-password/{code}.`,
    'If you did not ask, ignore this mail: your password stays as it is.',
  ].join('\n\n'),
});

export const emailChangedMail = (to: string): Mail => ({
  to,
  subject: 'Your administrator e-mail address was changed',
  text: 'Your administrator account has been moved from this e-mail address to another.',
});
