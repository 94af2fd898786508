import { LitElement } from 'lit';
import { withBasics } from './basics.js';
import { closest } from './tree.js';

/**
 * A button that kept the focus after a mouse click would take the next Space for itself. So the focus goes where a click
 * beside the button would have put it, as it does in Safari.
 */
function passOnFocus(event: Event): void {
  const isByKey = !(event as MouseEvent).detail;
  const focused = (event.currentTarget as ShadowRoot).activeElement;
  if (isByKey || !(focused instanceof HTMLButtonElement)) return;
  const heir = closest(focused, (node) => node !== focused && node.matches('[tabindex], dialog'));
  if (heir) (heir as HTMLElement).focus({ preventScroll: true });
  else focused.blur();
}

/** The base of the library's elements. */
export class CldElement extends withBasics(LitElement) {
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    // Before the button's own listener, which may move the focus itself.
    root.addEventListener('click', passOnFocus, true);
    return root;
  }
}
