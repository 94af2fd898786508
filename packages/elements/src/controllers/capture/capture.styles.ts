import { css } from '@lit/reactive-element';

export const captureStyles = css`
  :host {
    position: relative;
    aspect-ratio: 4 / 3;
    overflow: clip;
    border-radius: var(--_radius);
    color-scheme: dark;
  }

  [part='stage'],
  [part='picture'],
  [part='review'],
  [part='status'],
  canvas,
  video,
  ::slotted(*) {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    object-fit: contain;
  }

  [part='stage'] {
    color: #fff;
    container-type: size;
  }

  [part='review'],
  [part='stage']:not(.clear) {
    background: #14141c;
  }

  /* An edge, for a page that is as dark. */
  :host(:not(:state(ready))) [part='stage'] {
    border-radius: inherit;
    box-shadow: inset 0 0 0 1px #fff3;
  }

  /* It has to be rendered, or it presents no frames. */
  .source,
  ::slotted(*) {
    opacity: 0;
    pointer-events: none;
  }

  .mirrored > [part='picture'] {
    scale: -1 1;
  }

  .picking > [part='picture'] {
    cursor: crosshair;
  }

  [part='status'] {
    display: grid;
    place-content: center;
    padding: 1em 1.5em 4em;
    text-align: center;
    pointer-events: none;
  }

  [part='status'] span:not(:empty) {
    padding: 0.4em 0.9em;
    border-radius: 0.8em;
    background: #000c;
  }

  [part='status'] .countdown:not(:empty) {
    padding: 0 0.45em;
    font-size: 4em;
    font-weight: 700;
  }

  [part='toolbar'] {
    position: absolute;
    inset: auto 0 0.6em;
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: center;
    gap: 0.3em;
    width: fit-content;
    max-width: 96%;
    margin: auto;
    padding: 0.3em;
    border-radius: 0.9em;
    background: #000c;
  }

  [part='toolbar']:not(:has(*)) {
    display: none;
  }

  [part='review'] ~ [part='toolbar'] {
    inset: 0.6em 0 auto;
  }

  @container (height < 14em) {
    [part='toolbar'] {
      bottom: 0.35em;
      padding: 0.1em;
      font-size: 0.85em;
    }
  }

  [part='timer'] {
    padding: 0 0.4em;
    font-variant-numeric: tabular-nums;
  }

  [part~='record'] svg {
    color: #ff5d5d;
    fill: currentColor;
  }

  [aria-pressed='true'] {
    outline: 2px solid;
  }

  select.field {
    max-width: 7em;
  }

  [type='color'] {
    width: 2.25em;
    height: 2.25em;
    padding: 0.2em;
    border: 0;
    background: none;
  }
`;
