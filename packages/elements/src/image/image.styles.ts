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

  :host([hidden]) {
    display: none;
  }

  /* Where the container takes its width from its content, ask for 300px as a video does, but give way to less. */
  :host::before {
    content: '';
    display: grid;
    grid-template-columns: minmax(0, 300px);
  }

  img,
  ::slotted(img) {
    display: block;
    width: 100%;
    height: 100%;
    object-fit: inherit;
    object-position: inherit;
  }

  slot {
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

  img:not([src]) {
    height: 0;
  }
`;
