const product = /** @type {HTMLElementTagNameMap['cld-gallery']} */ (document.querySelector('#product'));
const items = JSON.parse(product.getAttribute('items') ?? '[]');

document.querySelector('#colours')?.addEventListener('change', ({ target }) => {
  const { value } = /** @type {HTMLInputElement} */ (target);
  product.items = [`cld-elements/shop/${value}-1`, `cld-elements/shop/${value}-2`, ...items.slice(2)];
});

document.querySelector('#layout')?.addEventListener('change', ({ target }) => {
  document.querySelector('#portfolio')?.setAttribute('layout', /** @type {HTMLSelectElement} */ (target).value);
});

document.querySelector('#copy')?.addEventListener('click', () => navigator.clipboard.writeText(location.href));
