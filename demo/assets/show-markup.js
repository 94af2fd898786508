/**
 * Writes an element's markup into the page's listing.
 * @param {Element | null} element
 */
export function showMarkup(element) {
  const markup = element?.outerHTML.replace(/>\s*</g, '>\n<').replaceAll('" ', '"\n  ').replaceAll('=""', '');
  document.querySelector('#markup')?.replaceChildren(markup ?? '');
}
