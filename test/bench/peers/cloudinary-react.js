import { AdvancedImage, lazyload, placeholder, responsive } from '@cloudinary/react';
import { Cloudinary } from '@cloudinary/url-gen';
import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

const cloudinary = new Cloudinary({ cloud: { cloudName: 'demo' } });

// In the order of its README. The hero is not lazy, and accessibility() is left out since it would recolour the pictures.
const picture = (id, index) =>
  createElement(AdvancedImage, {
    key: index,
    cldImg: cloudinary.image(id).format('auto').quality('auto'),
    plugins: index ? [lazyload(), responsive({ steps: 200 }), placeholder()] : [responsive({ steps: 200 })],
    fetchPriority: index ? undefined : 'high',
    alt: '',
  });

// Its responsive plugin measures the parent, so each picture has one.
window.mount = (ids) =>
  flushSync(() =>
    createRoot(document.querySelector('main')).render(
      ids.map((id, key) => createElement('div', { key }, picture(id, key))),
    ),
  );
