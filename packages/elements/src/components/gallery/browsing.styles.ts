import { css } from '@lit/reactive-element';

export const browsingStyles = css`
  /* The new slide is there at once, and the old one fades from over it. */
  :where(.slides) > [inert] {
    z-index: 1;
    transition: opacity var(--cld-fade-duration, 0.3s);
  }

  .slides,
  [part='slide'] {
    touch-action: pan-y pinch-zoom;
    user-select: none;
  }

  .sliding > * {
    opacity: 1;
    translate: calc(var(--_offset) * var(--_side, 1) * 104% + var(--_drag, 0px));
    transition: translate 0.3s cubic-bezier(0.2, 0.8, 0.3, 1);
  }

  .dragging > * {
    transition: none;
  }

  [part='strip'] {
    overflow: auto hidden;
    scrollbar-width: thin;
  }

  [part='strip'] > * {
    flex: none;
  }

  [part='strip'],
  [part='grid'] {
    overflow-anchor: none;
  }

  /* While the code for a wall is on its way. */
  [part='status'][hidden]:is([part='grid']:empty + *) {
    display: block !important;
  }

  .tiles {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(var(--cld-gallery-tile-size, 11rem), 30%), 1fr));
    gap: var(--cld-gallery-gap, 0.5rem);
    align-content: start;
    padding-bottom: var(--cld-gallery-gap, 0.5rem);
  }

  .tiles:empty {
    padding: 0;
  }

  [part='strip'] .tiles {
    grid: auto / auto-flow var(--cld-gallery-thumbnail-size, 4rem);
    padding: 0.25rem;
  }

  [part='thumbnail'] {
    position: relative;
    min-width: 0;
    aspect-ratio: 1;
    overflow: clip;
    border-radius: calc(var(--_radius) * 0.7);
  }

  [part='thumbnail'] svg {
    position: absolute;
    inset: 0;
    width: 1.25rem;
    height: 1.25rem;
    margin: auto;
    padding: 0.625rem;
    border-radius: 50%;
    background: #000a;
    color: #fff;
    fill: currentColor;
    scale: 0.8;
  }

  [part='thumbnail'] .player {
    height: 100%;
  }

  [part='thumbnail'] .player ~ svg {
    fill: none;
  }

  [aria-current] {
    outline: 2px solid var(--_accent);
    outline-offset: 1px;
  }

  :focus-visible {
    outline: 3px solid var(--_accent);
    outline-offset: 1px;
  }

  [part='status'] button {
    padding: 0.5em;
    text-decoration: underline;
  }

  [part='strip'] :not([aria-current], :hover) > .picture {
    opacity: 0.7;
  }

  .dots [part='strip'] {
    --cld-gallery-thumbnail-size: 1.5rem;
    --cld-gallery-gap: 0px;
    justify-content: safe center;
    scrollbar-width: none;
  }

  .dots [part='thumbnail']::before {
    content: '';
    position: absolute;
    inset: 0.4rem;
    border: 1px solid;
    border-radius: 50%;
  }

  .dots [aria-current]:not(:focus-visible) {
    outline: 0;
  }

  .dots [aria-current]::before {
    border: 0.35rem solid var(--_accent);
  }

  @container (width >= 30rem) {
    :is(.start, .end) > [part='strip'] {
      flex-direction: column;
      inset-block: 0;
      width: calc(var(--_strip) - 0.25rem);
      height: auto;
      margin: 0;
      overflow: hidden auto;
    }

    .end > [part='strip'] {
      inset-inline-end: 0;
      align-items: end;
    }

    :is(.start, .end) > [part='strip'] .tiles {
      grid: auto-flow var(--cld-gallery-thumbnail-size, 4rem) / var(--cld-gallery-thumbnail-size, 4rem);
    }
  }

  .outgoing {
    opacity: 1;
  }

  .outgoing ~ * {
    opacity: 0;
  }

  [part~='button']:hover {
    background: var(--_accent);
  }

  @media print {
    [part~='button'] {
      display: none;
    }
  }

  @media (prefers-reduced-motion) {
    * {
      transition: none !important;
    }
  }
`;
