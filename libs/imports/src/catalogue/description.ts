import type sanitizeHtml from 'sanitize-html';
import { lazily } from '#lib/platform';

const library = lazily<typeof sanitizeHtml>('sanitize-html');

const ALLOWED: sanitizeHtml.IOptions = {
  allowedAttributes: {
    a: ['href', 'title'],
    img: ['src', 'alt', 'title', 'width', 'height'],
    td: ['colspan', 'rowspan'],
    th: ['colspan', 'rowspan'],
  },
  allowedSchemes: ['http', 'https', 'mailto', 'tel'],
};

/** Keeps text, structure, links and images. Storefronts put a description into their pages as it is. */
export function safeDescription(html: string | null | undefined): string | null | undefined {
  if (!html) return html;
  const sanitize = library();
  return sanitize(html, { ...ALLOWED, allowedTags: [...sanitize.defaults.allowedTags, 'img'] }).trim() || null;
}
