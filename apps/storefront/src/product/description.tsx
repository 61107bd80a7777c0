import DOMPurify from 'dompurify';
import type { ReactNode } from 'react';

/** Text, structure, links and images: no script, style or form. */
const ALLOWED = {
  ALLOWED_TAGS: 'a b blockquote br div em h2 h3 h4 hr i img li ol p strong sub sup table tbody td th thead tr ul'.split(
    ' ',
  ),
  ALLOWED_ATTR: ['href', 'src', 'alt', 'colspan', 'rowspan'],
};

/** The API stores a description as it was sent, so this is the one place where markup is let into a page. */
export function Description({ html }: { html: string }): ReactNode {
  return <div className="description" dangerouslySetInnerHTML={{ __html: DOMPurify.sanitize(html, ALLOWED) }} />;
}
