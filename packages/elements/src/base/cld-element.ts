import { LitElement } from 'lit';
import { withBasics } from './basics.js';
import { passOnFocus } from './pass-on-focus.js';

/** The base of the library's elements. */
export class CldElement extends withBasics(LitElement) {
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    // Before the button's own listener, which may move the focus itself.
    root.addEventListener('click', passOnFocus, true);
    return root;
  }
}
