import { css } from '@lit/reactive-element';

export const usageStyles = css`
  .pair {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 1em 2.5em;
  }

  .below {
    padding-top: 1.25em;
    border-top: 1px solid var(--_line);
  }

  .heading {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 1em;
    height: 1.5em;
    white-space: nowrap;
  }

  b {
    font-weight: 600;
  }

  .figure {
    height: 3.5em;
  }

  .figure b {
    font-size: 2.25em;
    font-weight: 700;
    letter-spacing: -0.02em;
  }

  .meter {
    position: relative;
    height: 0.75em;
    overflow: hidden;
    border-radius: 1em;
    background: color-mix(in srgb, currentColor 9%, transparent);
    outline: 1px solid transparent;
    forced-color-adjust: none;
  }

  .meter svg {
    position: absolute;
    width: 100%;
    height: 100%;
    fill: var(--_series);
    stroke: none;
  }

  .meter:dir(rtl) {
    scale: -1 1;
  }

  .ahead {
    --_series: var(--_line);
  }

  .over {
    --_series: var(--_danger);
  }

  [part='forecast'] {
    height: 3.2em;
    padding-top: 0.4em;
    font-size: 0.9375em;
    line-height: 1.35;
  }

  dl > div {
    display: flex;
    align-items: center;
    gap: 0.75em;
    height: 1.8em;
    font-size: 0.9375em;
    white-space: nowrap;
  }

  dt {
    flex: 1;
  }

  dt .swatch {
    margin-inline-end: 0.55em;
  }

  .credits {
    min-width: 2.75em;
    font-weight: 600;
    text-align: end;
  }

  [part='account'] dt {
    color: var(--_muted);
  }

  [part='add-ons'] {
    height: 12em;
    overflow: auto;
  }

  li {
    margin-top: 0.7em;
    font-size: 0.9em;
  }

  li .meter {
    height: 0.4em;
    margin-top: 0.3em;
  }

  @container (width < 38em) {
    .pair {
      grid-template-columns: minmax(0, 1fr);
      gap: 0.5em;
    }

    [part='add-ons'] {
      height: 10em;
    }
  }
`;
