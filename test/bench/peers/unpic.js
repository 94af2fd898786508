import { Image } from '@unpic/react';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';

const picture = (id, index) =>
  createElement(Image, {
    src: `https://res.cloudinary.com/demo/image/upload/${id}.jpg`,
    ...{ layout: 'fullWidth', aspectRatio: 1.5, alt: '', priority: !index, sizes: index ? '50vw' : '100vw' },
    operations: { cloudinary: { q: 'auto' } },
  });

window.mount = (ids) =>
  createRoot(document.querySelector('main')).render(
    ids.map((id, key) => createElement('div', { key }, picture(id, key))),
  );
