/**
 * Writes an element's markup into the page's listing.
 * @param {Element | null} element
 */
export function showMarkup(element) {
  const written = element?.outerHTML.replace(/ data-cld-state="[^"]*"/, '');
  const markup = written?.replace(/>\s*</g, '>\n<').replaceAll('" ', '"\n  ').replaceAll('=""', '');
  document.querySelector('#markup')?.replaceChildren(markup ?? '');
}
