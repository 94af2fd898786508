import { css } from '@lit/reactive-element';

/** The card, its notices and its lists of figures. Sizes are in em, and do not change when the figures arrive. */
export const reportStyles = css`
  [part='card'] {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 1.25em;
    padding: 1.25em;
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
    font-variant-numeric: tabular-nums;
    line-height: 1.5;
  }

  :is(p, dl, dd, ul, ol, figure) {
    margin: 0;
    padding: 0;
  }

  li {
    list-style: none;
  }

  option {
    background: Canvas;
    color: CanvasText;
  }

  .one-line {
    min-width: 0;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  label {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.15em;
  }

  .notices {
    display: grid;
    gap: 0.5em;
  }

  /* It stays in the tree, or a screen reader would miss what is put in it. */
  .notices:not(:has([part])) {
    position: absolute;
  }

  [part='notice'] {
    display: flex;
    align-items: center;
    gap: 0.6em;
    padding: 0.6em 0.8em;
    border-radius: calc(var(--_radius) * 0.7);
    background: color-mix(in srgb, #f59e0b 14%, transparent);
    font-size: 0.9em;
  }

  [part='notice'] span {
    flex: 1;
    overflow-wrap: anywhere;
  }

  [part='notice'].danger {
    background: color-mix(in srgb, #e11d48 10%, transparent);
    color: inherit;
  }

  .series-0 {
    --_series: var(--cld-series-1, var(--_accent));
  }

  .series-1 {
    --_series: var(--cld-series-2, #0d9f94);
  }

  .series-2 {
    --_series: var(--cld-series-3, #d97706);
  }

  .series-3 {
    --_series: var(--cld-series-4, #db4b8b);
  }

  .series-4 {
    --_series: var(--cld-series-5, #8590a6);
  }

  .swatch {
    display: inline-block;
    flex: none;
    width: 0.7em;
    height: 0.7em;
    border-radius: 0.2em;
    background: var(--_series);
    forced-color-adjust: none;
  }
`;
