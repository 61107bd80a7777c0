import type { AddressFacts } from '../cart/cart-facts.js';
import type { ZoneDefinition } from '../rules/definitions.js';

export interface MatchedZone {
  readonly code: string;
  readonly scope: string;
  /** Lower is the better match: province zones, country zones, then zones of zones, each oldest first. */
  readonly rank: number;
}

/** For each country and province, all zones that hold it, at any depth. */
export interface ZoneIndex {
  readonly byCountry: ReadonlyMap<string, readonly MatchedZone[]>;
  readonly byProvince: ReadonlyMap<string, readonly MatchedZone[]>;
}

const PRECEDENCE = ['province', 'country', 'zone'];

/** `zones` are oldest first. */
export function indexZones(zones: readonly ZoneDefinition[]): ZoneIndex {
  const [byProvince, byCountry, byZone] = PRECEDENCE.map((type, precedence) => {
    const holders = new Map<string, MatchedZone[]>();
    zones.forEach((zone, age) => {
      if (zone.type !== type) return;
      const matched = { code: zone.code, scope: zone.scope ?? 'all', rank: precedence * zones.length + age };
      for (const member of zone.members) holders.set(member, [...(holders.get(member) ?? []), matched]);
    });
    return holders;
  });
  for (const holders of [byProvince, byCountry]) {
    for (const [member, direct] of holders) {
      // A Set visits what is added while it is walked, and only once, so a cycle of zones ends.
      const all = new Set(direct);
      for (const zone of all) byZone.get(zone.code)?.forEach((parent) => all.add(parent));
      holders.set(member, [...all]);
    }
  }
  return { byCountry, byProvince };
}

/** The zones that hold the address, best match first. With a scope, only zones of that scope or of `all`. */
export function matchZones(index: ZoneIndex, address: AddressFacts, scope?: string): MatchedZone[] {
  const zones = new Set([
    ...(index.byProvince.get(address.provinceCode ?? '') ?? []),
    ...(index.byCountry.get(address.countryCode ?? '') ?? []),
  ]);
  return [...zones]
    .filter((zone) => scope === undefined || zone.scope === scope || zone.scope === 'all')
    .sort((a, b) => a.rank - b.rank);
}
