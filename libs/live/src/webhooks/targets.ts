import { lookup } from 'node:dns';
import { isIP, type LookupFunction } from 'node:net';
import ipaddr from 'ipaddr.js';

/** The addresses beyond the public internet that may be called: none, all, or these addresses and CIDR ranges. */
export type PrivateTargets = boolean | readonly string[];

type Address = ipaddr.IPv4 | ipaddr.IPv6;

/** The only IPv6 block that is routed on the internet. */
const GLOBAL_UNICAST = '2000::/3';

function isWithin(address: Address, network: string): boolean {
  const [base, bits] = network.includes('/') ? ipaddr.parseCIDR(network) : [ipaddr.process(network), undefined];
  return base.kind() === address.kind() && address.match(base, bits ?? base.toByteArray().length * 8);
}

export function mayCall(ip: string, allowed: PrivateTargets): boolean {
  if (!ipaddr.isValid(ip)) return false;
  const address = ipaddr.process(ip);
  if (address.range() === 'unicast' && (address.kind() === 'ipv4' || isWithin(address, GLOBAL_UNICAST))) return true;
  return typeof allowed === 'boolean' ? allowed : allowed.some((network) => isWithin(address, network));
}

const notPublic = (host: string): string =>
  `${host} is not on the public internet. CARTWRIGHT_WEBHOOK_PRIVATE_TARGETS can allow it.`;

/** What is wrong with a URL, as far as its text tells. Where a name leads is for `guardedLookup` to check. */
export function faultOfTarget(text: string, allowed: PrivateTargets): string | undefined {
  const url = URL.parse(text);
  if (!url || !/^https?:$/.test(url.protocol)) return 'Give a URL that starts with https:// or http://.';
  if (url.username || url.password) return 'Leave the user and password out. The signature shows who is calling.';
  const host = url.hostname.replace(/^\[|\]$/g, '');
  return isIP(host) && !mayCall(host, allowed) ? notPublic(host) : undefined;
}

/** The socket connects to the very addresses that were checked, so a name cannot change its mind in between. */
export function guardedLookup(allowed: PrivateTargets): LookupFunction {
  return (host, options, done) =>
    lookup(host, { ...options, all: true }, (error, found) => {
      if (error) return done(error, '');
      const addresses = found.filter(({ address }) => mayCall(address, allowed));
      if (addresses.length === 0) done(new Error(notPublic(host)), '');
      else if (options.all) done(null, addresses);
      else done(null, addresses[0].address, addresses[0].family);
    });
}
