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
  img,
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
