import { css } from '@lit/reactive-element';

export const barStyles = css`
  [part='bar'] {
    position: absolute;
    inset: auto 0 0;
    z-index: 1;
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    padding: 1.5em 0.5em 0.25em;
    background: linear-gradient(#0000, #000a 45%, #000c);
    direction: ltr;
    pointer-events: none;
    transition: opacity 0.25s;
  }

  /* A double tap skips, and does not zoom the page. */
  video {
    touch-action: manipulation;
  }

  [name='controls'] {
    pointer-events: auto;
  }

  :host(:state(inactive)) [part='bar']:not(:hover, :has(:state(open))) {
    opacity: 0;

    & [name='controls'] {
      pointer-events: none;
    }
  }

  :host(:state(inactive)) video {
    cursor: none;
  }

  :host(:not(:state(inactive)))
    video:not(.placed-cues):has(~ [part='bar']:not([hidden]))::-webkit-media-text-track-container {
    translate: 0 -3.75rem;
  }

  cld-scrubber {
    flex-basis: 100%;
  }

  cld-time-display {
    margin: 0 auto 0 0.3em;
  }

  /* Its panel then lies at the corner of the bar, where it has room. */
  cld-caption-settings {
    position: static;
  }

  @container (width < 40em) {
    cld-skip-button,
    cld-volume-slider {
      display: none;
    }
  }

  @container (width < 29em) {
    cld-pip-button,
    cld-quality-menu:has(~ cld-cast-button:not(:state(unavailable))),
    [part='start']:not([hidden]) ~ * {
      display: none;
    }

    [part='bar'] {
      font-size: 0.75em;
    }
  }
`;
