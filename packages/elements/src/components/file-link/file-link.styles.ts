import { css } from '@lit/reactive-element';

export const fileLinkStyles = css`
  :host {
    --_width: 32rem;
  }

  [part='card'] {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr) auto;
    align-items: center;
    gap: 0.75rem 0.9rem;
    min-height: 5.25rem;
    padding: 0.9rem;
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
  }

  [part='icon'] {
    display: grid;
    place-items: center;
    width: 2.75rem;
    height: 3.25rem;
    border-radius: 0.4rem;
    background: var(--_accent);
    color: var(--_on-accent);
    font-size: 0.7rem;
    font-weight: 700;
    text-transform: uppercase;
    clip-path: polygon(0 0, 70% 0, 100% 25%, 100% 100%, 0 100%);
  }

  [part='icon'] svg {
    font-size: 1.1rem;
  }

  :host(:state(failed)) [part='icon'] {
    background: var(--_tint);
    color: var(--_danger);
  }

  .text {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    justify-items: start;
    line-height: 1.4;
  }

  .text > * {
    max-width: 100%;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  [part='name'] {
    font-weight: 600;
  }

  .actions {
    display: flex;
    gap: 0.5rem;
  }

  .field {
    grid-column: 1 / -1;
  }

  @container (width < 32rem) {
    [part='card'] {
      grid-template-columns: auto minmax(0, 1fr);
      /* So that the name stays where it is when a failure takes the buttons away. */
      align-content: start;
      min-height: 8.25rem;
    }

    .actions {
      grid-column: 1 / -1;
    }

    .button {
      flex: 1 1 auto;
      padding: 0 0.5em;
    }
  }
`;
