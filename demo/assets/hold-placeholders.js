// A placeholder is gone too soon to be seen, so this lays a copy over each picture.
const hold = /** @type {HTMLInputElement} */ (document.querySelector('#hold'));
const row = /** @type {HTMLElement} */ (document.querySelector('.placeholders'));

/** @type {HTMLElement[]} */
const copies = [];

row.addEventListener('cld-load', ({ target }) => {
  const root = /** @type {HTMLElement} */ (target).shadowRoot;
  const copy = /** @type {HTMLElement | undefined} */ (root?.querySelector('[part=placeholder]')?.cloneNode());
  if (!copy) return;
  copy.style.opacity = hold.checked ? '1' : '0';
  copies.push(copy);
  root?.append(copy);
});

hold.addEventListener('change', () => {
  for (const copy of copies) copy.style.opacity = hold.checked ? '1' : '0';
});
