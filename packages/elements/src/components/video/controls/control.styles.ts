import { css } from '@lit/reactive-element';

export const controlStyles = css`
  :host {
    --_size: var(--cld-control-size, 2.5em);
    --_fill: var(--cld-video-accent, var(--cld-accent, #8f8aff));
    position: relative;
    display: inline-grid;
    flex: none;
    place-items: center;
    min-width: var(--_size);
    height: var(--_size);
    border-radius: 0.5em;
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }

  :host([hidden]),
  :host(:state(unavailable)) {
    display: none !important;
  }

  button,
  select,
  input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    padding: 0;
    border: 0;
    border-radius: inherit;
    appearance: none;
    background: none;
    color: inherit;
    font: inherit;
    cursor: pointer;
  }

  button {
    display: grid;
    place-items: center;
  }

  :is(button, select):hover {
    background: #8885;
  }

  :focus-visible {
    outline: 2px solid;
    outline-offset: -2px;
  }

  /* The browser's own menu opens from under the icon. */
  select {
    -webkit-text-fill-color: #0000;
    forced-color-adjust: none;
  }

  option {
    -webkit-text-fill-color: initial;
    background: Canvas;
    color: CanvasText;
  }

  slot,
  [part='time'] {
    display: grid;
    padding: 0 0.3em;
  }

  span {
    font-size: 0.85em;
  }

  :host(:state(on)) slot {
    color: var(--_fill);
  }

  .toggle svg {
    fill: currentColor;
  }

  button.live {
    position: static;
    padding: 0 0.2em;
  }

  .badge {
    padding: 0.1em 0.5em;
    border: 1px solid #0000;
    border-radius: 0.3em;
    background: #555;
    color: #fff;
    font-weight: 700;
    text-transform: uppercase;
  }

  :host(:state(on)) .badge {
    background: #d61f3a;
  }

  svg {
    width: 1.35em;
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
`;
