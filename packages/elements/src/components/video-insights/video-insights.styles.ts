import { css } from '@lit/reactive-element';

export const insightsStyles = css`
  [part='filters'] {
    display: grid;
    grid-template-columns: repeat(5, minmax(0, 1fr));
    gap: 0.5em 0.75em;
  }

  .field {
    width: 100%;
    height: 2.5em;
    padding-inline: 0.5em;
  }

  .check {
    display: flex;
    grid-column: 1 / -1;
    align-items: center;
    justify-self: start;
    gap: 0.5em;
    min-height: 1.75em;
  }

  .check input {
    width: 1.1em;
    height: 1.1em;
    accent-color: var(--_accent);
  }

  .videos,
  .charts {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 1em 1.5em;
  }

  [part='summary']:only-child {
    grid-column: 1 / -1;
  }

  [part='summary'] {
    min-width: 0;
    padding: 0.9em 1em 0.6em;
    border-radius: calc(var(--_radius) * 0.7);
    background: var(--_tint);
  }

  .name {
    height: 1.5em;
    font-weight: 600;
  }

  .name .swatch {
    margin-inline-end: 0.5em;
  }

  dl {
    display: grid;
    grid-template-columns: minmax(0, 1fr) minmax(0, 1.35fr) minmax(0, 1fr);
    gap: 0.5em;
    max-width: 30em;
  }

  dl > div {
    display: flex;
    flex-direction: column-reverse;
    justify-content: start;
    height: 5.25em;
  }

  dt {
    height: 2.6em;
    line-height: 1.25;
  }

  dd {
    font-size: min(1.75em, 7cqw);
    font-weight: 700;
    letter-spacing: -0.02em;
  }

  [part='advice'] {
    height: 2.8em;
    font-size: 0.875em;
    line-height: 1.3;
  }

  @container (width < 46em) {
    [part='filters'] {
      grid-template-columns: repeat(6, minmax(0, 1fr));
    }

    .videos,
    .charts {
      grid-template-columns: minmax(0, 1fr);
    }

    label {
      grid-column: span 2;
    }

    .day {
      grid-column: span 3;
    }
  }
`;
