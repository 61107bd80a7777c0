import { type ReactNode, useState } from 'react';
import { Picture } from '../catalogue/picture.js';

export function Gallery({ images, name }: { images: { path: string }[]; name: string }): ReactNode {
  const [shown, show] = useState(0);
  return (
    <div className="gallery">
      <Picture image={images[shown]} alt={name} />
      {images.length > 1 &&
        images.map((image, index) => (
          <button
            key={index}
            aria-label={`Picture ${index + 1}`}
            aria-pressed={index === shown}
            onClick={() => show(index)}
          >
            <Picture image={image} />
          </button>
        ))}
    </div>
  );
}
