import { css } from '@lit/reactive-element';

export const bannerStyles = css`
  :host {
    position: relative;
    display: grid;
    grid-template: minmax(auto, 1fr) / minmax(0, 1fr);
    width: 100%;
    overflow: clip;
    isolation: isolate;
  }

  :host::before,
  [part='headline'],
  .tools {
    grid-area: 1 / 1;
  }

  cld-image,
  [part='motion'] {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    object-fit: cover;
  }

  [part='motion'] {
    animation: appear 0.4s;
  }

  @keyframes appear {
    from {
      opacity: 0;
    }
  }

  [part='headline'] {
    z-index: 1;
    display: grid;
    align-content: end;
    padding: clamp(0.9rem, 4%, 3rem);
    color: #fff;
    pointer-events: none;
  }

  [part='headline']:has(~ .tools > button) {
    padding-inline-end: 3.25rem;
  }

  .filled {
    background: linear-gradient(#0000 30%, #000a);
  }

  ::slotted(*) {
    margin: 0;
    pointer-events: auto;
  }

  [part='button'],
  [part='status'] {
    position: absolute;
    inset-block-start: 0.6rem;
    inset-inline-end: 0.6rem;
    z-index: 2;
    border-radius: 2em;
    color: #fff;
  }

  [part='button'].icon-button,
  [part='button'].icon-button:hover,
  [part='status']:not(:empty) {
    border-radius: 2em;
    background: #000a;
    color: #fff;
  }

  [part='status']:not(:empty) {
    padding: 0.3em 0.8em;
    font-size: 0.8rem;
  }
`;
