import type { RequestContext } from '#lib/api';

/** The key for limits on whoever sent a request. */
export const clientOf = ({ request }: RequestContext): string => networkOf(request.ip);

/** An IPv4 address as it is. Of an IPv6 address the first half, since one subscriber has all of the second. */
export function networkOf(address: string): string {
  if (!address.includes(':') || address.includes('.')) return address.replace(/^::ffff:/i, '');
  const [head, tail = []] = address.split('::').map((part) => (part ? part.split(':') : []));
  const zeros = Array<string>(Math.max(0, 8 - head.length - tail.length)).fill('0');
  const groups = [...head, ...zeros, ...tail].slice(0, 4);
  return `${groups.map((group) => parseInt(group, 16).toString(16)).join(':')}::/64`;
}
