import { css } from '@lit/reactive-element';

export const spinStyles = css`
  :host {
    position: relative;
    display: block;
    min-width: 0;
    overflow: clip;
  }

  :host(:not(:state(ready))) {
    background: var(--cld-placeholder-color, #8882);
  }

  /* Where a container takes its width from its content, this asks for one and gives way to less. */
  :host::before {
    content: '';
    display: grid;
    grid-template-columns: minmax(0, 24rem);
  }

  :host([hidden]),
  [hidden] {
    display: none !important;
  }

  [part='stage'],
  [part='status'],
  canvas {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
  }

  /* A finger that moves up or down scrolls the page. */
  [part='stage'] {
    border-radius: inherit;
    outline: 0;
    cursor: grab;
    touch-action: pan-y pinch-zoom;
    user-select: none;
  }

  [part='stage']:active {
    cursor: grabbing;
  }

  [part='stage']:focus-visible::after {
    content: '';
    position: absolute;
    inset: 0;
    border: 3px solid var(--cld-accent, #5b54f0);
    border-radius: inherit;
  }

  canvas {
    object-fit: contain;
  }

  :host(:not(:state(ready), :state(loading))) canvas {
    visibility: hidden;
  }

  [part='status'] {
    display: grid;
    place-content: center;
    text-align: center;
    pointer-events: none;
  }

  [part='hint'] {
    position: absolute;
    inset: auto 0 0.8em;
    display: flex;
    align-items: center;
    gap: 0.4em;
    width: fit-content;
    margin: auto;
    padding: 0.35em 0.9em;
    border-radius: 2em;
    background: #000b;
    color: #fff;
    font-size: 0.85em;
    pointer-events: none;
  }

  svg {
    width: 1.2em;
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
`;
