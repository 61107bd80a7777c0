import sanitizeHtml from 'sanitize-html';

const ALLOWED: sanitizeHtml.IOptions = {
  allowedTags: [...sanitizeHtml.defaults.allowedTags, 'img'],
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
  return html && (sanitizeHtml(html, ALLOWED).trim() || null);
}
