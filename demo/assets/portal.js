const who = /** @type {HTMLSelectElement} */ (document.querySelector('[name=who]'));
let viewer = /** @type {HTMLElementTagNameMap['cld-pdf-viewer']} */ (document.querySelector('cld-pdf-viewer'));

who.value = new URLSearchParams(document.cookie.replaceAll('; ', '&')).get('who') ?? who.value;

who.addEventListener('change', () => {
  document.cookie = `who=${encodeURIComponent(who.value)}; SameSite=Strict`;
  // The pages that show carry the last name, so they are fetched again.
  const fresh = Object.assign(/** @type {typeof viewer} */ (viewer.cloneNode()), { asset: viewer.asset });
  viewer.replaceWith(fresh);
  viewer = fresh;
});

/** @param {number} [count] */
function describePages(count) {
  if (!count) return 'encrypted or damaged';
  return count === 1 ? '1 page' : `${count} pages`;
}

document.addEventListener('cld-upload-success', ({ detail: { item, result } }) => {
  viewer.asset = result;
  const pages = describePages(result.pages);
  document.querySelector('#facts')?.replaceChildren(`${item.name} · ${Math.ceil(result.bytes / 1000)} kB · ${pages}`);
});
