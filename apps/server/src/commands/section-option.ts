import { type Section, sections } from '#lib/api';
import { UserError } from '#lib/platform';

export const sectionOption = { type: 'string', help: 'Only the operations of one section: shop or admin' } as const;

export function sectionNamed(name: string | undefined): Section | undefined {
  const section = sections.find((each) => each === name);
  if (name !== undefined && !section) throw new UserError(`--section is ${sections.join(' or ')}, not "${name}".`);
  return section;
}
