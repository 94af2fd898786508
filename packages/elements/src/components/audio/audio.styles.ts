import { css } from '@lit/reactive-element';

export const audioStyles = css`
  [part='frame'] {
    --cld-video-accent: var(--_accent);
    position: relative;
    padding: 0.75em 0.75em 0.25em;
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
  }

  [part='label'] {
    display: block;
    overflow: hidden;
    padding: 0 0.4em;
    font-weight: 600;
    line-height: 1.75;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  audio[controls] {
    display: block;
    width: 100%;
    margin-bottom: 0.5em;
  }

  /* The height is held, since the controls draw themselves a moment later. */
  [part='bar'] {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    direction: ltr;
  }

  cld-scrubber {
    flex-basis: 100%;
    height: var(--cld-waveform-height, 4em);
  }

  cld-play-button {
    height: var(--cld-control-size, 2.5em);
  }

  cld-time-display {
    margin: 0 auto 0 0.3em;
  }

  [part='status'] {
    position: absolute;
    inset: 0;
    display: grid;
    place-content: center;
    text-align: center;
    pointer-events: none;
  }

  :host(:state(failed)) [part='status'] {
    pointer-events: auto;
  }

  :host(:state(failed)) [part='bar'],
  :host(:state(processing)) cld-scrubber {
    visibility: hidden;
  }

  @container (width < 30em) {
    cld-volume-slider {
      display: none;
    }
  }

  @container (width < 23em) {
    cld-skip-button {
      display: none;
    }
  }
`;
