import type { Section } from '#lib/api';
import { UserError } from '#lib/settings';

export const sectionOption = { type: 'string', help: 'Only the operations of one section: shop or admin' } as const;

export async function sectionNamed(name: string | undefined): Promise<Section | undefined> {
  const { sections } = await import('#lib/api');
  const section = sections.find((each) => each === name);
  if (name !== undefined && !section) throw new UserError(`--section is ${sections.join(' or ')}, not "${name}".`);
  return section;
}
