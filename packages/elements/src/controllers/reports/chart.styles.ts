import { css } from '@lit/reactive-element';

export const chartStyles = css`
  figure {
    position: relative;
    min-width: 0;
  }

  figcaption {
    display: flex;
    align-items: center;
    justify-content: space-between;
    height: 2.5em;
    font-weight: 600;
    line-height: 1.2;
  }

  .stage {
    position: relative;
    height: 11em;
  }

  /* The canvas is drawn from these values. */
  .plot {
    position: absolute;
    inset: 0;
    overflow: hidden;
    outline-color: var(--_line);
    color: var(--_muted);
    font-size: 0.75em;
    accent-color: var(--cld-series-1, var(--_accent));
  }

  .plot:empty {
    border-radius: calc(var(--_radius) * 0.7);
    background: var(--_tint);
  }

  .stage p {
    padding: 1em;
  }

  .readout {
    position: absolute;
    top: 0;
    right: 0;
    display: grid;
    max-width: 70%;
    padding: 0.4em 0.7em;
    border-radius: 0.5em;
    background: #1c1c26f2;
    color: #fff;
    font-size: 0.8em;
    pointer-events: none;
  }

  .far ~ .readout {
    right: auto;
    left: 2.5em;
  }

  .readout span {
    display: flex;
    align-items: center;
    gap: 0.5em;
  }

  .readout bdi {
    flex: 1;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  /* The few rules that uPlot needs of its own stylesheet. */
  .u-wrap,
  canvas {
    position: relative;
  }

  canvas {
    display: block;
    width: 100%;
    height: 100%;
  }

  :is(.u-under, .u-over, .u-axis, .u-select, .u-cursor-x) {
    position: absolute;
  }

  .u-cursor-x {
    top: 0;
    left: 0;
    height: 100%;
    border-right: 1px dashed;
    pointer-events: none;
  }

  .u-off {
    display: none;
  }
`;
