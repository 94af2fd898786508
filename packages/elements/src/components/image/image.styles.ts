import { css } from '@lit/reactive-element';

export const imageStyles = css`
  :host {
    display: block;
    position: relative;
    max-width: 100%;
    overflow: hidden;
    object-fit: var(--_fit);
  }

  /* It lays out alike. Without a new box, WebKit would keep a flex row as high as the placeholder's shape made it. */
  :host(:state(ready)) {
    display: flow-root;
  }

  :host([hidden]),
  img[hidden] {
    display: none;
  }

  /* Where the container takes its width from its content, ask for 300px as a video does, but give way to less. */
  :host(:is(:state(loading), :state(processing), :state(ready), :state(failed)))::before {
    content: '';
    display: grid;
    grid-template-columns: minmax(0, 300px);
  }

  img,
  ::slotted(img) {
    display: block;
    width: 100%;
    /* Resets such as Tailwind's give every image \`height: auto\`, and a page's rule beats one for a slot. */
    height: 100% !important;
  }

  *,
  ::slotted(img) {
    object-fit: inherit;
    object-position: inherit;
  }

  img[src] {
    position: absolute;
    inset: 0;
  }

  /* Keeps the alt text for screen readers without flashing it. */
  :host(:not(:state(failed))) img {
    color: #0000;
  }

  /* Until it loads, an empty picture asks for those 300px, which is far cheaper to lay out a thousand times. */
  img:not([src]) {
    content: linear-gradient(#0000, #0000);
    width: 300px !important;
    max-width: 100% !important;
    height: 0 !important;
  }
`;
