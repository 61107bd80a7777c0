import ipaddr from 'ipaddr.js';
import type { RequestContext } from '#lib/api';

/** The key for limits on whoever sent a request. */
export const clientOf = ({ request }: RequestContext): string => networkOf(request.ip);

/** An IPv4 address as it is. Of an IPv6 address the first half, since one subscriber has all of the second. */
export function networkOf(address: string): string {
  if (!ipaddr.isValid(address)) return address;
  const ip = ipaddr.process(address);
  return ip.kind() === 'ipv4' ? ip.toString() : `${ip.toNormalizedString().split(':', 4).join(':')}::/64`;
}
