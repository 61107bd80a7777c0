/** Latin letters that Unicode does not take apart into a plain letter and a mark. */
const PLAIN: Partial<Record<string, string>> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ħ: 'h',
  ı: 'i',
};

/** `Żółty kubek, 0.5 l` gives `zolty-kubek-0-5-l`. Letters of other scripts than Latin are kept. */
export function slugOf(name: string): string {
  return (
    name
      .normalize('NFKD')
      .toLowerCase()
      .replace(/(\p{Script=Latin})\p{M}+/gu, '$1')
      .normalize('NFC')
      .replace(/\p{Script=Latin}/gu, (letter) => PLAIN[letter] ?? letter)
      .replace(/['’]/g, '')
      .match(/[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu)
      ?.join('-') ?? ''
  );
}

/** A translation as a body leaves it, before it is validated. */
export interface Named {
  name?: string | null;
  slug?: string | null;
}

export const lacksSlug = ({ slug }: Named): boolean => !slug?.trim();

export const slugFor = ({ name }: Named): string => slugOf(name ?? '');
