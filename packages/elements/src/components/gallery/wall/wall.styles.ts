import { css } from '@lit/reactive-element';

export const wallStyles = css`
  .wall {
    position: relative;
  }

  .wall > *,
  .wall [part='thumbnail'] {
    position: absolute;
    top: 0;
    inset-inline-start: 0;
  }

  .wall > * {
    width: 100%;
  }

  .wall > .mirror {
    width: calc(2px + var(--_side, 1) * 1px);
  }

  /* It turns the custom properties into pixels. */
  .wall > .gauge {
    column-gap: var(--cld-gallery-gap, 0.5rem);
    row-gap: var(--cld-gallery-tile-size, 15rem);
  }

  .wall [part='thumbnail'] {
    aspect-ratio: auto;
    contain: size layout style;
    transition: opacity 0.2s;
  }

  /* Until its place is certain, it loads unseen. */
  .wall .unplaced:not(:focus-visible) {
    opacity: 0;
    transition: none;
    pointer-events: none;
  }

  .wall .picture {
    width: 100%;
    height: 100%;
    object-fit: contain;
  }
`;
