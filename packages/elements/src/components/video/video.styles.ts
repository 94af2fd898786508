import { css } from '@lit/reactive-element';

export const videoStyles = css`
  :host {
    display: block;
    position: relative;
    max-width: 100%;
    overflow: hidden;
    object-fit: var(--_fit);
    background: #111;
    color: #fff;
    color-scheme: dark;
  }

  :host([hidden]),
  [hidden] {
    display: none !important;
  }

  :host::before {
    content: '';
    display: grid;
    grid-template-columns: minmax(0, 300px);
  }

  [part='frame'],
  [part='status'],
  video {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    object-fit: inherit;
  }

  [part='frame'] {
    container-type: inline-size;
    border-radius: inherit;
    outline: 0;
  }

  [part='frame']:focus-visible::after {
    content: '';
    position: absolute;
    inset: 2px;
    border: 2px solid;
    border-radius: inherit;
    pointer-events: none;
  }

  :host(:fullscreen) video {
    object-fit: contain;
  }

  [part='preview'],
  [part='status'] {
    pointer-events: none;
  }

  [part='status'] {
    z-index: 1;
    display: grid;
    place-content: center;
    gap: 0.5em;
    text-align: center;
  }

  :host(:is(:state(failed), :state(processing))) [part='status'] {
    background: #000b;
  }

  :host(:state(failed)) [part='status'] {
    pointer-events: auto;
  }

  :host(:state(buffering)) [part='status']::before,
  :host(:state(processing)) [part='status']::before {
    content: '';
    width: 2.5em;
    height: 2.5em;
    margin: auto;
    border: 3px solid #fff4;
    border-top-color: #fff;
    border-radius: 50%;
    opacity: 0;
    animation:
      spin 1s linear infinite,
      appear 0s 0.3s forwards;
  }

  [part='start'] {
    position: absolute;
    inset: 0;
    z-index: 1;
    display: grid;
    place-items: center;
    width: clamp(3em, 12cqw, 4.5em);
    height: clamp(3em, 12cqw, 4.5em);
    margin: auto;
    border: 1px solid #fff4;
    border-radius: 50%;
    background: #0009;
    color: inherit;
    font: inherit;
    cursor: pointer;
  }

  [part='start']:hover {
    background: var(--cld-accent, #5b54f0);
  }

  :host(:state(processing)) [part='start'] {
    display: none;
  }

  svg {
    width: 70%;
    fill: currentColor;
  }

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

  [name='controls'] {
    pointer-events: auto;
  }

  :host(:state(inactive)) [part='bar']:not(:hover) {
    opacity: 0;
  }

  :host(:state(inactive)) video {
    cursor: none;
  }

  :host(:not(:state(inactive))) video:has(~ [part='bar']:not([hidden]))::-webkit-media-text-track-container {
    translate: 0 -3.75rem;
  }

  cld-scrubber {
    flex-basis: 100%;
  }

  cld-time-display {
    margin: 0 auto 0 0.3em;
  }

  @container (width < 40em) {
    cld-skip-button,
    cld-volume-slider {
      display: none;
    }
  }

  @container (width < 29em) {
    cld-pip-button,
    [part='start']:not([hidden]) ~ * {
      display: none;
    }

    [part='bar'] {
      font-size: 0.75em;
    }
  }

  @media (prefers-reduced-motion) {
    [part='status']::before {
      animation-duration: 0s !important;
    }
  }

  @keyframes spin {
    to {
      rotate: 1turn;
    }
  }

  @keyframes appear {
    to {
      opacity: 1;
    }
  }
`;
