import { css } from '@lit/reactive-element';

export const lightboxStyles = css`
  .flight,
  [part='stage'] > img.flight {
    position: fixed;
    inset: auto;
    margin: 0;
    padding: 0;
    border: 0;
    background: none;
    object-fit: cover;
    pointer-events: none;
  }

  dialog {
    width: 100%;
    max-width: none;
    height: 100%;
    max-height: none;
    padding: 0;
    border: 0;
    outline: 0;
    overflow: hidden;
    overscroll-behavior: contain;
    background: rgb(10 10 12 / calc(1 - var(--_dismissal, 0)));
    color: #fff;
    transition: background-color 0.25s;

    @starting-style {
      background: #0000;
    }

    &::backdrop {
      background: none;
    }

    & > div {
      display: grid;
      grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
      height: 100%;
    }

    & [part='stage'] {
      aspect-ratio: auto;
      border-radius: 0;
      background: none;
    }

    & .tools {
      align-items: center;
    }

    & :is(.slides, [part='slide']) {
      touch-action: none;
    }

    & [part='slide'] {
      transform-origin: 0 0;
      transition:
        transform 0.25s,
        translate 0.3s cubic-bezier(0.2, 0.8, 0.3, 1);
    }

    & [part='slide'][inert]:not(.sliding > *) {
      transition: opacity var(--cld-fade-duration, 0.3s);
    }

    & :is(.dragging, .handling) > [part='slide'] {
      transition: none;
    }

    /* Laid out larger and scaled back, the image measures a larger box and fetches more pixels by itself. */
    & [part='slide'] > .picture {
      width: calc(100% * var(--_detail, 1));
      max-width: none;
      height: calc(100% * var(--_detail, 1));
      position: absolute;
      left: 0;
      scale: calc(1 / var(--_detail, 1));
      transform-origin: 0 0;
      cursor: var(--_cursor, zoom-in);
    }

    & [part='caption'] {
      max-height: 22dvh;
      margin: 0;
      padding: 0.9rem max(1rem, 50% - 24rem);
      overflow-y: auto;
      overscroll-behavior: contain;
      outline-offset: -3px;
      text-align: center;
    }

    & [part='caption']:empty {
      display: none;
    }
  }
`;
