import { css } from '@lit/reactive-element';

export const cropStyles = css`
  cropper-canvas {
    height: clamp(8rem, min(100dvh - 12rem, 100vw), 28rem);
    border-radius: calc(var(--_radius) * 0.7);
    background: #111;
    direction: ltr;
  }

  cropper-canvas canvas {
    inset: 0 auto auto 0;
    object-fit: fill;
  }

  cropper-selection {
    box-shadow: 0 0 0 200vmax #0009;
    forced-color-adjust: none;
  }

  /* What a round button will show of it. */
  cropper-selection::before {
    content: '';
    position: absolute;
    inset: 0;
    border: 1px dashed #fffa;
    border-radius: var(--cld-uploader-button-radius, 0);
  }

  cropper-selection:focus-visible {
    outline: 3px solid var(--_accent);
    outline-offset: 0;
  }

  /* Large enough for a finger. */
  cropper-handle:is([action='nw-resize'], [action='ne-resize'], [action='sw-resize'], [action='se-resize']) {
    width: 28px;
    height: 28px;
    margin: -6px;

    &::after {
      width: 12px;
      height: 12px;
      border-radius: 50%;
    }
  }

  .zoom {
    display: flex;
    flex: 1 1 11em;
    align-items: center;
    gap: 0.5em;
  }

  .zoom input {
    flex: 1;
    min-width: 0;
    accent-color: var(--_accent);
  }
`;
