import { type ReactNode, useEffect } from 'react';

/** Names the page, and its tab. */
export function Heading({ children }: { children: string }): ReactNode {
  useEffect(() => void (document.title = children), [children]);
  return <h1>{children}</h1>;
}
