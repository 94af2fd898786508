import { css, type ReactiveElement } from '@lit/reactive-element';
import { addStyles } from '../../../base/add-styles.js';

const sliderStyles = css`
  :host {
    width: 4.5em;
    direction: ltr;
  }

  [part='track'] {
    width: calc(100% - 0.8em);
    height: 0.25em;
    border-radius: 1em;
    background: linear-gradient(90deg, var(--_fill) var(--_share), #0000 0), var(--_marks, none), #9997;
    forced-color-adjust: none;
  }

  /* The picture is cut into bars. The line through its middle stays if it does not load. */
  .waveform[part='track'] {
    --_buffered: color-mix(in srgb, currentColor 20%, #0000);
    height: 100%;
    border-radius: 0;
    mask:
      linear-gradient(#000 0 0) center / 100% 2px no-repeat add,
      repeating-linear-gradient(90deg, #000 0 3px, #0000 0 4px) intersect,
      var(--_waveform) 0 0 / 100% 100%;
  }

  input {
    touch-action: pan-y;
  }

  ::-webkit-slider-thumb {
    width: 0.8em;
    height: 0.8em;
    border-radius: 50%;
    appearance: none;
    background: currentColor;
  }

  ::-moz-range-thumb {
    width: 0.8em;
    height: 0.8em;
    border: 0;
    background: currentColor;
  }

  [part='tooltip'] {
    position: absolute;
    bottom: 100%;
    max-width: 100%;
    overflow: hidden;
    border-radius: 0.5em;
    background: #000d;
    color: #fff;
    text-align: center;
    pointer-events: none;
  }

  [part='tooltip'] span {
    display: block;
    padding: 0.2em 0.6em;
  }

  [part='thumbnail'] {
    margin: auto;
  }
`;

/** They go right after those of every control, so that a subclass's own still win. */
export const addSliderStyles = (host: ReactiveElement): void => addStyles(host, sliderStyles, 1);
