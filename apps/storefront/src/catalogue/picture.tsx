import type { ReactNode } from 'react';

/** Without `alt` it is decoration, for a place where the product's name stands beside it. */
export function Picture({ image, alt = '' }: { image?: { path: string } | null; alt?: string }): ReactNode {
  return image ? <img className="picture" src={image.path} alt={alt} loading="lazy" /> : <div className="picture" />;
}
