import { hasRole } from '../../base/tree.js';

/** Smaller ones are icons and emoji. */
const leastSide = 48;

const pictureUrl = /\.(avif|gif|jpe?g|png|svg|webp)$|\/image\/(upload|fetch|private|authenticated)\/(?!.*\.pdf$)/i;

const isImage = (element: Element): boolean => element.localName === 'img' || hasRole(element, 'showsImage');

const linksToPicture = (element: Element): boolean =>
  element instanceof HTMLAnchorElement &&
  /^https?:$/.test(element.protocol) &&
  !element.hasAttribute('download') &&
  pictureUrl.test(element.pathname);

function isIcon(element: Element): boolean {
  const { clientWidth, clientHeight } = element;
  // A lazy picture may have no size until it loads.
  const isMeasured = !(element instanceof HTMLImageElement) || element.naturalWidth > 0;
  return isMeasured && Math.max(clientWidth, clientHeight) < leastSide;
}

/** A picture that is part of something else, such as a link, a gallery or another lightbox, is that one's to answer for. */
function isFree(element: Element, host: Element): boolean {
  for (let node = element.parentElement; node && node !== host; node = node.parentElement) {
    const isOurs = 'updateComplete' in node && ('showsImage' in node || node.localName.startsWith('cld-'));
    if (node.matches('a[href], button, label, [data-no-lightbox]') || (isOurs && !node.matches('cld-context'))) {
      return false;
    }
  }
  return !element.matches('[data-no-lightbox]');
}

/** What opens the lightbox inside a host, in the order of the page: pictures, and links to pictures. */
export function picturesIn(host: Element): HTMLElement[] {
  const opens = (element: Element): boolean => linksToPicture(element) || (isImage(element) && !isIcon(element));
  return [...host.querySelectorAll<HTMLElement>(':not([slot=actions], [slot=actions] *)')].filter(
    (element) => opens(element) && isFree(element, host) && element.checkVisibility(),
  );
}
