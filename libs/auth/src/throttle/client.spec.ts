import { networkOf } from './client.js';

it.each([
  ['::ffff:c000:201', '192.0.2.1'],
  ['2001:db8::192.0.2.1', '2001:db8:0:0::/64'],
  ['fe80::1%eth0', 'fe80:0:0:0::/64'],
  ['unknown', 'unknown'],
])('counts a client that a proxy calls %s as %s', (address, network) => {
  expect(networkOf(address)).toBe(network);
});
