import { Injectable } from '@nestjs/common';
import type { Context } from '#lib/api';
import { currentChannel } from '#lib/channels';
import type { Mail } from '#lib/platform';
import { Settings } from '#lib/settings';

type ShopName = string | undefined;

export const shopNameOf = (context: Context): ShopName => (context.channel ? currentChannel(context).name : undefined);

const NOT_YOU = 'If that was not you, do not confirm. To take the account over, ask for a new password.';

/** Anyone can have these sent to any address, so they repeat nothing that the sender typed. */
@Injectable()
export class AccountMail {
  constructor(private readonly settings: Settings) {}

  welcome(to: string, token: string | undefined, shop: ShopName): Mail {
    const offer = token ? ['Confirm the address to see what you ordered as a guest.', ...this.confirm(token)] : [];
    return letter(to, shop, 'Welcome', ['An account has been registered with this e-mail address.', ...offer]);
  }

  verification(to: string, token: string, shop: ShopName): Mail {
    const text = ['An account has been given this e-mail address. Please confirm it.', ...this.confirm(token)];
    return letter(to, shop, 'Confirm your e-mail address', text);
  }

  verified(to: string, shop: ShopName): Mail {
    return letter(to, shop, 'Your e-mail address is confirmed', ['Thank you. Your account is ready.']);
  }

  passwordReset(to: string, token: string, shop: ShopName): Mail {
    return letter(to, shop, 'Choose a new password', [
      'Someone has asked for a new password for your account.',
      this.linkOrCode('reset-password', token),
      'It works once. If you did not ask, ignore this mail: your password stays as it is.',
    ]);
  }

  emailChanged(to: string, shop: ShopName): Mail {
    return letter(to, shop, 'Your e-mail address was changed', [
      'Your account has been moved from this e-mail address to another.',
      'If you did not want that, contact the shop at once.',
    ]);
  }

  private confirm(token: string): string[] {
    return [this.linkOrCode('verify', token), NOT_YOU];
  }

  /** A link never starts from the request's Host header, which its sender chooses. */
  private linkOrCode(page: string, token: string): string {
    const { storefrontUrl } = this.settings;
    return storefrontUrl ? `Open this link:\n${storefrontUrl}/${page}/${token}` : `Use this code:\n${token}`;
  }
}

function letter(to: string, shop: ShopName, subject: string, paragraphs: string[]): Mail {
  return { to, subject: shop ? `${shop}: ${subject}` : subject, text: paragraphs.join('\n\n') };
}
