import { css } from '@lit/reactive-element';

export const pdfBuilderStyles = css`
  :host {
    --_width: 30rem;
    position: relative;
  }

  [part='zone'] {
    display: grid;
    place-content: center;
    justify-items: center;
    gap: 0.7em;
    min-height: 12rem;
    padding: 1em;
    border: 2px dashed color-mix(in srgb, currentColor 24%, transparent);
    border-radius: var(--_radius);
    text-align: center;
  }

  [part='zone']:has(~ ol) {
    min-height: 7rem;
  }

  :host(:state(dragging)) [part='zone'] {
    border: 2px solid var(--_accent);
  }

  ol {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(7.5rem, 1fr));
    gap: 0.6em;
    margin: 0.75em 0;
    padding: 0;
    list-style: none;
  }

  li {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    justify-items: center;
    padding: 0.4em 0.4em 0.1em;
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
    cursor: grab;
  }

  [part='preview'],
  [part='name'] {
    grid-column: 1 / -1;
    width: 100%;
    overflow: hidden;
    text-align: center;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  [part='preview'] {
    display: grid;
    grid-template: 100% / 100%;
    place-items: center;
    height: 6.5rem;
    margin-bottom: 0.3em;
    border-radius: calc(var(--_radius) * 0.6);
    background: var(--_tint);
  }

  canvas {
    width: 100%;
    height: 100%;
    object-fit: contain;
  }

  li:dir(rtl) svg {
    scale: -1 1;
  }

  [part='options'] {
    display: flex;
    flex-wrap: wrap;
    align-items: end;
    gap: 0.6em;
  }

  label {
    display: grid;
    gap: 0.15em;
  }

  input.field {
    width: 6.5em;
  }

  option {
    background: Canvas;
    color: CanvasText;
  }

  [part='status']:not(:empty) {
    margin-top: 0.6em;
    overflow-wrap: anywhere;
  }
`;
