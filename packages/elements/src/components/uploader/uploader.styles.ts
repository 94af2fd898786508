import { css } from '@lit/reactive-element';

export const uploaderStyles = css`
  :host {
    --_width: 30rem;
    position: relative;
  }

  [part='zone'] {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    place-content: center;
    justify-items: center;
    gap: 0.7em;
    min-height: 12rem;
    padding: 1em 0.5em;
    border: 2px dashed color-mix(in srgb, currentColor 24%, transparent);
    border-radius: var(--_radius);
    text-align: center;
    transition:
      border-color 0.15s,
      background 0.15s;
  }

  :host(:state(dragging)) [part='zone'] {
    border: 2px solid var(--_accent);
    background: color-mix(in srgb, var(--_accent) 10%, transparent);
  }

  :host(:disabled) slot {
    opacity: 0.6;
  }

  slot {
    display: block;
  }

  slot[name='hint'] {
    margin-bottom: -0.3em;
  }

  slot[name='icon'] svg {
    display: block;
    color: color-mix(in srgb, var(--_accent) 80%, currentColor);
    font-size: 1.8em;
    stroke-width: 1.5;
  }

  .actions {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    gap: 0.5em;
  }

  .actions .button {
    padding: 0 0.75em;
  }

  form {
    width: min(100%, 28em);
  }

  .awaited {
    height: calc(var(--cld-uploader-button-size, 8rem) + 3.25em);
  }

  .field {
    flex: 1;
  }

  .files {
    margin-top: 0.75em;
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
  }

  ul {
    position: relative;
    max-height: var(--cld-uploader-list-height, 22em);
    margin: 0;
    padding: 0;
    overflow: auto;
    list-style: none;
  }

  li,
  [part='summary'] {
    display: flex;
    align-items: center;
    gap: 0.25em;
    padding: 0.6em;
  }

  li + li,
  [part='summary'] {
    border-top: 1px solid var(--_line);
  }

  /* It holds the handle's place until that has loaded. */
  .grip {
    flex: none;
    width: 1.35em;
  }

  [aria-live].muted:not(:empty) {
    display: block;
    margin-top: 0.5em;
  }

  [part='summary'] {
    flex-wrap: wrap;
    gap: 0.5em;
    min-height: 3.5em;
    padding-inline-start: 0.9em;
  }

  [part='summary'] .text {
    flex-basis: 9em;
  }

  [part='preview'] {
    position: relative;
    display: grid;
    flex: none;
    place-items: center;
    width: 4.25em;
    height: 4.25em;
    margin-inline-end: 0.7em;
    overflow: hidden;
    border-radius: calc(var(--_radius) * 0.6);
    background: var(--_tint);
    font-size: 0.72em;
    font-weight: 700;
    text-transform: uppercase;
  }

  [part='preview']:has(:is(canvas, img):not([hidden])) {
    color: transparent;
  }

  canvas,
  img {
    position: absolute;
    width: 100%;
    height: 100%;
    object-fit: cover;
  }

  .text {
    display: grid;
    flex: 1;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.15em;
    min-width: 0;
    line-height: 1.3;
  }

  [part='name'] {
    justify-self: start;
    max-width: 100%;
    overflow: hidden;
    font-size: 0.95em;
    font-weight: 500;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  [part='status'] {
    display: flex;
    gap: 0.3em;
    font-variant-numeric: tabular-nums;
    overflow-wrap: anywhere;
  }

  .done [part='status'] svg {
    color: var(--_success);
  }

  :is(.failed, .rejected) [part='status'] {
    color: var(--_danger);
  }

  progress {
    width: 100%;
    height: 0.3em;
    margin-top: 0.15em;
    overflow: hidden;
    border: 0;
    border-radius: 1em;
    appearance: none;
    background: var(--_line);
  }

  progress::-webkit-progress-bar {
    background: none;
  }

  progress::-webkit-progress-value {
    background: var(--_accent);
  }

  progress::-moz-progress-bar {
    background: var(--_accent);
  }

  @media (forced-colors: active) {
    progress {
      height: 0.75em;
      appearance: auto;
    }
  }
`;
