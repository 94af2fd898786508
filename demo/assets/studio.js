// Sets a form's fields as attributes of the page's subject, and an uploaded picture as its source.
import { showMarkup } from './show-markup.js';

const studio = /** @type {HTMLElement} */ (document.querySelector('#studio'));
const form = /** @type {HTMLFormElement} */ (studio.querySelector('form'));
const subjects = studio.querySelectorAll(`${studio.dataset.subject}`);

form.addEventListener('submit', (event) => event.preventDefault());
form.addEventListener('input', ({ target }) => {
  const { name, value, type, checked } = /** @type {HTMLInputElement} */ (target);
  for (const element of name === 'aspect-ratio' ? studio.querySelectorAll('[public-id]') : subjects) {
    if (type === 'checkbox' && !checked) element.removeAttribute(name);
    else element.setAttribute(name, type === 'checkbox' && value === 'on' ? '' : value);
  }
  showMarkup(subjects[0] ?? null);
});

studio.addEventListener('cld-upload-success', ({ detail }) => {
  // The green screen's own upload is a result, and not a new source.
  for (const element of studio.querySelectorAll('[public-id]:not(cld-chroma-key)')) {
    element.setAttribute('public-id', detail.result.public_id);
  }
  document.querySelector('cld-gallery')?.refresh();
  showMarkup(subjects[0] ?? null);
});

showMarkup(subjects[0] ?? null);
