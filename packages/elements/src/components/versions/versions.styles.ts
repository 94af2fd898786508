import { css } from '@lit/reactive-element';

export const versionsStyles = css`
  .columns {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 21em;
    gap: 1.25em 1.5em;
  }

  .comparison {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 0.75em;
  }

  [part='stage'] {
    grid-column: 1 / -1;
    min-height: 0;
    overflow: hidden;
    aspect-ratio: 3 / 2;
    border-radius: calc(var(--_radius) * 0.7);
    background: var(--_tint);
  }

  /* Opaque, or a version of another shape would show the other through its bars. */
  .side {
    display: grid;
    place-content: center;
    width: 100%;
    aspect-ratio: 3 / 2;
    background: #14141c;
    color: #fff;
    object-fit: contain;
  }

  div.side {
    position: relative;
  }

  .side canvas {
    position: absolute;
    width: 100%;
    height: 100%;
    object-fit: contain;
  }

  .field {
    height: 2.5em;
    padding-inline: 0.5em;
    text-overflow: ellipsis;
  }

  .history {
    display: flex;
    flex-direction: column;
    gap: 0.75em;
  }

  .scroller {
    flex: 1 1 0;
    min-height: 0;
    overflow: auto;
  }

  li {
    display: flex;
    align-items: center;
    gap: 0.25em;
    padding: 0.6em 0.25em 0.6em 0;
    border-bottom: 1px solid var(--_line);
  }

  li .button {
    padding: 0 0.6em;
  }

  .facts {
    display: grid;
    flex: 1;
    line-height: 1.35;
  }

  .title .muted {
    font-size: 0.75em;
  }

  .title {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0 0.5em;
  }

  b {
    font-weight: 600;
  }

  [part='badge'] {
    padding: 0.1em 0.6em;
    border-radius: 1em;
    background: var(--_accent);
    color: var(--_on-accent);
    font-size: 0.75em;
    font-weight: 600;
  }

  .actions {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 0.75em;
  }

  .actions span {
    overflow-wrap: anywhere;
  }

  dialog {
    width: min(26em, 100vw - 2em);
    padding: 1.25em;
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
    box-shadow: 0 1em 3em #0004;
  }

  dialog::backdrop {
    background: #0007;
  }

  form {
    display: flex;
    flex-wrap: wrap;
    justify-content: end;
    gap: 1em 0.5em;
  }

  form p {
    width: 100%;
    overflow-wrap: anywhere;
  }

  form :is(bdi, b) {
    display: block;
    font-weight: 600;
  }

  @container (width < 44em) {
    .columns {
      grid-template-columns: minmax(0, 1fr);
    }

    .history {
      height: 17em;
    }
  }
`;
