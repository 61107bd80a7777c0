import { isIP } from 'node:net';

/** Reads one environment variable. `parse` gives undefined for text that is not what `expected` describes. */
export interface Parser<Value> {
  readonly expected: string;
  /** The text may hold a credential, so an error must not repeat it. */
  readonly confidential?: boolean;
  parse(text: string): Value | undefined;
}

export const text: Parser<string> = { expected: 'text', parse: (value) => value };

export function confidential(minLength: number): Parser<string> {
  return {
    expected: `at least ${minLength} characters long`,
    confidential: true,
    parse: (value) => (value.length >= minLength ? value : undefined),
  };
}

export function integer(min: number, max = 2_147_483_647): Parser<number> {
  return {
    expected: `a whole number from ${min} to ${max}`,
    parse: (value) => (/^\d+$/.test(value) && +value >= min && +value <= max ? +value : undefined),
  };
}

export function oneOf<const Choice extends string>(...choices: Choice[]): Parser<Choice> {
  return { expected: `one of ${choices.join(', ')}`, parse: (value) => choices.find((choice) => choice === value) };
}

export const flag: Parser<boolean> = {
  expected: 'true or false',
  parse(value) {
    if (/^(true|on|yes|1)$/i.test(value)) return true;
    return /^(false|off|no|0)$/i.test(value) ? false : undefined;
  },
};

function quantity(expected: string, units: Map<string, number>): Parser<number> {
  return {
    expected,
    parse(value) {
      const match = /^(\d+) ?([a-z]*)$/.exec(value.toLowerCase());
      const amount = match ? Number(match[1]) * (units.get(match[2]) ?? 0) : 0;
      return amount > 0 && amount <= 2_147_483_647 ? amount : undefined;
    },
  };
}

export const seconds = quantity(
  'a duration such as 90s, 15m, 12h or 2d',
  new Map(Object.entries({ '': 1, s: 1, m: 60, h: 3600, d: 86_400 })),
);

/** Seconds that a timer can count. */
export function timeout(shortest = 1): Parser<number> {
  return {
    expected: `a duration from ${shortest}s to 23h`,
    parse(value) {
      const amount = seconds.parse(value) ?? 0;
      return amount >= shortest && amount <= 23 * 3600 ? amount : undefined;
    },
  };
}

export const bytes = quantity(
  'a size under 2GB, such as 512kB or 10MB',
  new Map(Object.entries({ '': 1, b: 1, kb: 2 ** 10, mb: 2 ** 20, gb: 2 ** 30 })),
);

export function serviceUrl(...schemes: string[]): Parser<string> {
  return {
    expected: `a URL that starts with ${schemes.join(':// or ')}://, with special characters percent-encoded`,
    confidential: true,
    parse(value) {
      // A URL for a Unix socket has a user but no host, which the URL class refuses.
      const url = URL.parse(value.replace('@/', '@localhost/'));
      return url && schemes.some((scheme) => value.startsWith(`${scheme}://`)) ? value : undefined;
    },
  };
}

/** Without a trailing slash, so that a path can be appended. */
export const baseUrl: Parser<string> = {
  expected: 'a URL such as https://shop.example.com, without a query',
  parse(value) {
    const url = URL.parse(value);
    if (!url || !/^https?:$/.test(url.protocol) || url.search || url.hash) return undefined;
    return url.origin + url.pathname.replace(/\/+$/, '');
  },
};

const commaSeparated = (value: string): string[] => value.split(',').map((entry) => entry.trim());

export function listOf<Value>({ expected, confidential, ...entry }: Parser<Value>): Parser<Value[]> {
  return {
    expected: `${expected}, or several separated by commas`,
    confidential,
    parse(value) {
      const list = commaSeparated(value).map((each) => entry.parse(each));
      return list.every((each) => each !== undefined) ? list : undefined;
    },
  };
}

export const origins: Parser<'*' | string[]> = {
  expected: '*, none, or origins separated by commas, such as https://shop.example.com',
  parse(value) {
    if (value === '*') return value;
    if (value === 'none') return [];
    const list = commaSeparated(value).map((entry) => entry.replace(/\/$/, ''));
    return list.every((entry) => URL.parse(entry)?.origin === entry) ? list : undefined;
  },
};

function isNetwork(entry: string): boolean {
  const [, address = '', prefix = '1'] = /^([^/]+)(?:\/(\d+))?$/.exec(entry) ?? [];
  return isIP(address) !== 0 && +prefix >= 1 && +prefix <= (isIP(address) === 4 ? 32 : 128);
}

export const proxies: Parser<boolean | string[]> = {
  expected: 'true, false, or addresses and CIDR ranges separated by commas',
  parse(value) {
    // Elsewhere a digit counts hops; taking 1 for "true" would trust every sender.
    if (/^\d+$/.test(value)) return undefined;
    const list = commaSeparated(value);
    return flag.parse(value) ?? (list.every(isNetwork) ? list : undefined);
  },
};

export const mailbox: Parser<string> = {
  expected: 'an address such as shop@example.com or "My Shop <shop@example.com>"',
  parse: (value) => (/^(?:[^\s<>@]+@[^\s<>@]+|[^<>\r\n]*<[^\s<>@]+@[^\s<>@]+>)$/.test(value) ? value : undefined),
};
