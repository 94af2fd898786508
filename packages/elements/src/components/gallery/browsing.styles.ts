import { css } from '@lit/reactive-element';

export const browsingStyles = css`
  .sliding > * {
    opacity: 1;
    translate: calc(var(--_offset) * var(--_side, 1) * 104% + var(--_drag, 0px));
    transition: translate 0.3s cubic-bezier(0.2, 0.8, 0.3, 1);
  }

  .dragging > * {
    transition: none;
  }

  [part='strip'] > * {
    flex: none;
  }

  [part='strip'],
  [part='grid'] {
    overflow-anchor: none;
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
    margin: auto;
    fill: currentColor;
    scale: 0.8;
  }

  [aria-current] {
    outline: 2px solid var(--_accent);
    outline-offset: 1px;
  }

  [part='strip'] :not([aria-current], :hover) > .picture {
    opacity: 0.7;
  }
`;
