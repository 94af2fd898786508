import { css } from '@lit/reactive-element';

export const layoutStyles = css`
  .tiles ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(var(--cld-uploader-tile-size, 9em), 45%), 1fr));
    gap: 0.6em;
    max-height: var(--cld-uploader-list-height, 30em);
    padding: 0.6em;
  }

  .tiles li {
    display: grid;
    grid-template-columns: auto 1fr auto auto;
    align-content: start;
    align-items: start;
    gap: 0.4em 0.2em;
    padding: 0;
    border: 0;
    border-radius: calc(var(--_radius) * 0.7);
  }

  .tiles [part='preview'] {
    grid-area: 1 / 1 / 2 / -1;
    width: auto;
    height: auto;
    aspect-ratio: 1;
    margin: 0;
    font-size: 1em;
  }

  .tiles .text:not([part='summary'] *),
  .tiles li > .button {
    grid-column: 1 / -1;
  }

  .tiles li > .icon-button.icon-button {
    z-index: 1;
    grid-area: 1 / 3;
    width: 2.2em;
    min-height: 2.2em;
    margin: 0.3em 0 0;
    border-radius: 2em;
    background: #000a;
    color: #fff;
  }

  .tiles li > [part~='handle'].icon-button.icon-button {
    grid-column: 1;
    margin-inline-start: 0.3em;
  }

  .tiles li > [aria-pressed='true'].icon-button.icon-button {
    background: var(--_accent);
  }

  .tiles li > .icon-button.icon-button:last-of-type {
    grid-column: 4;
    margin-inline-end: 0.3em;
  }

  .tiles .grip {
    display: none;
  }

  .tiles li[data-drop] {
    box-shadow: 0 0 0 3px var(--_accent);
  }

  .single {
    display: grid;
    grid-template-columns: minmax(0, var(--cld-uploader-button-size, 8rem)) 1fr;
    justify-items: start;
    gap: 0.5em 0;
  }

  .single > :is(.beneath, form, slot) {
    display: flex;
    grid-column: 1 / -1;
  }

  /* The other sources stand beside the button. */
  .single > span.actions {
    grid-area: 1 / 2;
    align-self: center;
    justify-content: start;
    margin-inline-start: 1em;
  }

  .face {
    position: relative;
    display: grid;
    place-content: center;
    justify-items: center;
    gap: 0.4em;
    width: var(--cld-uploader-button-size, 8rem);
    max-width: 100%;
    aspect-ratio: 1;
    padding: 0.8em;
    overflow: clip;
    border: 2px dashed color-mix(in srgb, currentColor 40%, transparent);
    border-radius: var(--cld-uploader-button-radius, var(--_radius));
    background: none;
    font-size: 0.85em;
    cursor: pointer;
  }

  .face:hover,
  :host(:state(dragging)) .face {
    border-color: var(--_accent);
    background: color-mix(in srgb, var(--_accent) 10%, transparent);
  }

  .face:has([part='preview']) {
    border: 0;
  }

  .face [part='preview'] {
    position: absolute;
    inset: 0;
    width: auto;
    height: auto;
    margin: 0;
    border-radius: 0;
    font-size: 1.2em;
  }

  .face:has(progress) :is(canvas, img) {
    opacity: 0.4;
  }

  .face progress {
    position: absolute;
    inset: 0 20%;
    width: auto;
    height: 0.5em;
    margin: auto;
  }

  .beneath {
    display: flex;
    align-items: center;
    gap: 0.25em;
    min-height: 2.25em;
  }
`;
