import type { Drafts } from '../model/drafts.js';
import { checkGroups } from './check-groups.js';
import { merge, type Tree } from './merge.js';
import { Origins } from './origins.js';

class Robot {}

const builtIn = { Robot: { class: Robot, fields: { code: { groups: ['robot:read'] } }, operations: {} } };

const checking = (config: Tree) => () => {
  const merged = merge(builtIn, config) as Tree;
  const origins = new Origins();
  origins.record(builtIn, merged, () => 'a.yaml');
  const { Robot, ...global } = merged;
  checkGroups({ resources: { Robot }, global } as Drafts, origins, [], []);
};

describe('checking the groups that configuration names', () => {
  it.each([
    ['an operation', { operations: { mine: { groups: ['robot:raed'] } } }],
    ["a section's defaults", { defaults: { shop: { writeGroups: ['robot:raed'] } } }],
    ['what is published', { defaults: { mercure: { groups: ['robot:raed'] } } }],
  ])('refuses a group without fields in %s', (_, Robot) => {
    expect(checking({ Robot })).toThrow(
      'a.yaml: unknown group "robot:raed"; did you mean "robot:read"? No field is in it.',
    );
  });

  it('takes groups to publish in the defaults of all resources', () => {
    expect(checking({ defaults: { shop: { mercure: { groups: ['robot:read'] } } } })).not.toThrow();
  });

  it.each([
    ['an extra property', { extraProperties: { groups: ['wholesale'] } }],
    ['a query parameter', { queryParameters: { groups: { description: 'Customer groups.' } } }],
  ])('leaves alone %s that is named "groups"', (_, defaults) => {
    expect(checking({ Robot: { defaults } })).not.toThrow();
  });
});
