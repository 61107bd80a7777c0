import { faultOfTarget, mayCall } from './targets.js';

// These only classify text. Nothing here looks up a name or opens a socket.

it.each(['8.8.8.8', '172.32.0.1', '100.128.0.1', '2606:4700::1', '::ffff:8.8.8.8'])('may call %s', (ip) => {
  expect(mayCall(ip, false)).toBe(true);
});

it.each([
  ...['0.0.0.0', '10.1.2.3', '100.64.0.1', '127.0.0.1', '127.9.9.9', '169.254.1.1', '172.31.255.255', '192.0.0.8'],
  ...['192.168.0.1', '198.18.0.1', '224.0.0.1', '240.0.0.1', '255.255.255.255'],
  ...['::', '::1', 'fe80::1', 'fe80::1%eth0', 'fd00::1', 'fec0::1', 'ff02::1'],
  // IPv4 inside IPv6: mapped, compatible, NAT64, 6to4 and Teredo.
  ...['::ffff:127.0.0.1', '::ffff:a00:1', '::7f00:1', '64:ff9b::a00:1', '2002:a00:1::1', '2001::1'],
])('calls %s only if a setting allows it', (ip) => {
  expect([mayCall(ip, false), mayCall(ip, true)]).toEqual([false, true]);
});

it('allows the listed addresses and ranges, and no others', () => {
  const allowed = (ip: string) => mayCall(ip, ['10.1.0.0/16', '192.168.0.7', 'fd00::/8']);
  const inside = ['10.1.200.3', '::ffff:10.1.0.1', '192.168.0.7', 'fd12::1'];
  expect([...inside, '10.2.0.1', '192.168.0.8', '::1', 'nonsense'].filter(allowed)).toEqual(inside);
});

it.each(['127.1', '2130706433', '0x7f.0.0.1', '0177.0.0.1', '[::1]', '[::ffff:127.0.0.1]', '127.0.0.1.'])(
  'sees the loopback address in http://%s',
  (host) => expect(faultOfTarget(`http://${host}/`, false)).toContain('not on the public internet'),
);

it.each(['ftp://example.com', 'example.com', 'https://user:password@example.com'])('refuses the URL %s', (url) => {
  expect(faultOfTarget(url, true)).toEqual(expect.any(String));
});
