import { css } from '@lit/reactive-element';

export const galleryStyles = css`
  :host {
    --_accent: var(--cld-accent, #5b54f0);
    --_radius: var(--cld-radius, 0.75rem);
    display: block;
  }

  :host([hidden]),
  [hidden] {
    display: none !important;
  }

  .frame {
    position: relative;
  }

  button {
    padding: 0;
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
    cursor: pointer;
  }

  :focus-visible {
    outline: 3px solid var(--_accent);
    outline-offset: 1px;
  }

  svg {
    width: 1.25rem;
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
    stroke-linecap: round;
    stroke-linejoin: round;
  }

  [part='stage'] {
    position: relative;
    aspect-ratio: var(--cld-gallery-ratio, 3 / 2);
    overflow: clip;
    border-radius: var(--_radius);
    background: #111;
    color: #fff;
  }

  .slides,
  [part='slide'] {
    position: absolute;
    inset: 0;
    touch-action: pan-y pinch-zoom;
    user-select: none;
  }

  .slides {
    z-index: 0;
  }

  [part='slide'] > * {
    width: 100%;
    height: 100%;
    background: none;
  }

  /* The new slide is there at once, and the old one fades from over it. */
  [inert] {
    z-index: 1;
    opacity: 0;
    transition: opacity var(--cld-fade-duration, 0.3s);
  }

  .sliding > * {
    opacity: 1;
    translate: calc(var(--_offset) * var(--_side, 1) * 104% + var(--_drag, 0px));
    transition: translate 0.3s cubic-bezier(0.2, 0.8, 0.3, 1);
  }

  .dragging > * {
    transition: none;
  }

  :host(:dir(rtl)) {
    --_side: -1;
  }

  [part~='button'],
  [part='counter'],
  [part='thumbnail'] svg {
    display: grid;
    place-items: center;
    min-width: 2.5rem;
    height: 2.5rem;
    border-radius: 2rem;
    background: #000a;
    color: #fff;
  }

  [part~='button']:hover {
    background: var(--_accent);
  }

  [part='stage'] > :not(.slides) {
    position: absolute;
    top: 0.6rem;
    inset-inline: auto 0.6rem;
  }

  [part='stage'] > [part~='button'] {
    top: calc(50% - 1.25rem);
    scale: var(--_side, 1) 1;
  }

  [part='stage'] > [part~='previous'] {
    inset-inline: 0.6rem auto;
  }

  [part='stage'] > [part='counter'] {
    inset-inline: 0.6rem auto;
    unicode-bidi: plaintext;
    height: 1.75rem;
    padding: 0 0.5rem;
    font-size: 0.8rem;
  }

  [aria-disabled='true']:not(:focus-visible),
  [part='counter']:empty {
    opacity: 0;
    pointer-events: none;
  }

  .tools {
    display: flex;
    gap: 0.4rem;
  }

  [part='caption'] {
    min-height: 1.25rem;
    margin: 0.5rem 0 0.25rem;
    font-size: 0.9em;
    line-height: 1.25rem;
    overflow-wrap: anywhere;
  }

  [part='strip'] {
    display: flex;
    height: calc(var(--cld-gallery-thumbnail-size, 4rem) + 1.25rem);
    overflow: auto hidden;
    contain: inline-size;
    scrollbar-width: thin;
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

  [part='strip'] :not([aria-current], :hover) > cld-image {
    opacity: 0.7;
  }

  [part='status'] {
    display: grid;
    place-content: center;
    gap: 0.5em;
    min-height: 11rem;
    border-radius: var(--_radius);
    background: #8882;
    text-align: center;
  }

  [part='status'] button {
    padding: 0.5em;
    text-decoration: underline;
  }

  @media (prefers-reduced-motion) {
    * {
      transition: none !important;
    }
  }
`;
