import { showMarkup } from './show-markup.js';

const form = /** @type {HTMLFormElement} */ (document.querySelector('.controls'));
const canvas = /** @type {HTMLElement} */ (document.querySelector('.canvas'));

/** @type {(values: Record<string, string>) => void} */
function show(values) {
  for (const [id, text] of Object.entries(values)) document.getElementById(id)?.replaceChildren(text);
}

/** @type {(bytes: number) => string} */
const kB = (bytes) => (bytes ? `${(bytes / 1000).toLocaleString('en', { maximumFractionDigits: 1 })} kB` : '–');

/** A new element each time, since one that has a sharper picture would rightly keep it. */
function render() {
  const { text, ...attributes } = Object.fromEntries(new FormData(form));
  const image = document.createElement('cld-image');
  for (const [name, value] of Object.entries(attributes)) if (value) image.setAttribute(name, `${value}`);
  image.setAttribute('alt', 'The result');
  if (text) {
    const step = image.appendChild(document.createElement('cld-transformation'));
    for (const [name, value] of Object.entries({ text, 'font-size': 160, color: 'white' })) {
      step.setAttribute(name, `${value}`);
    }
  }
  canvas.replaceChildren(image);
  showMarkup(image);
}

canvas.addEventListener('cld-load', async ({ target, detail: { url } }) => {
  show({ url });
  // The browser's Accept header for images, so that f_auto answers as it did for the picture.
  const blob = await (await fetch(url, { headers: { accept: 'image/avif,image/webp,*/*' } })).blob();
  const original = await fetch(url.replace(/(\/image\/upload\/).*\/q_[^/]+\//, '$1'), { method: 'HEAD' });
  const { width, height } = await createImageBitmap(blob);
  if (target !== canvas.firstChild) return;
  show({
    bytes: kB(blob.size),
    format: blob.type.replace('image/', '').toUpperCase(),
    pixels: `${width} × ${height}`,
    original: kB(Number(original.headers.get('content-length'))),
  });
});

canvas.addEventListener('cld-error', ({ detail }) =>
  show({ url: detail.message, bytes: '–', format: '–', pixels: '–' }),
);

// On a real account each new URL costs a transformation, so typing is waited out.
let pause = 0;
form.addEventListener('input', () => {
  clearTimeout(pause);
  pause = window.setTimeout(render, 250);
});
form.addEventListener('submit', (event) => event.preventDefault());
render();
