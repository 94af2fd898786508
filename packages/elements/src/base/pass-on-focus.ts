import { closest } from './tree.js';

/** Lets a box have the focus once, unseen, so that the keys still reach a dialog around the element. */
function lendFocus(box: HTMLElement): HTMLElement {
  box.tabIndex = -1;
  box.style.outline = '0';
  box.addEventListener('blur', () => box.removeAttribute('tabindex'), { once: true });
  return box;
}

/**
 * For a shadow root's clicks. A button that kept the focus after a mouse click would take the next Space for itself, so
 * the focus goes to what is around it, as it does in Safari.
 */
export function passOnFocus(event: Event): void {
  const root = event.currentTarget as ShadowRoot;
  const button = root.activeElement;
  const isByKey = !(event as MouseEvent).detail;
  if (isByKey || !(button instanceof HTMLButtonElement)) return;
  const takesKeys = (node: Element): boolean => node !== button && node.matches('[tabindex], dialog');
  const home = closest(button, takesKeys) as HTMLElement | undefined;
  const box = [...root.children].find((child) => child.contains(button.parentElement)) as HTMLElement | undefined;
  button.blur();
  // The page's own focusable ancestor may be far outside.
  const heir = home && !document.contains(home) ? home : box && lendFocus(box);
  heir?.focus({ preventScroll: true });
}
