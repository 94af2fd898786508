import { css } from '@lit/reactive-element';

export const compareStyles = css`
  :host {
    display: block;
    overflow: clip;
  }

  :host([hidden]),
  [hidden] {
    display: none !important;
  }

  [part='frame'] {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    min-height: 3rem;
    height: 100%;
    isolation: isolate;
    cursor: ew-resize;
    touch-action: pan-y pinch-zoom;
    user-select: none;
  }

  ::slotted(:not([slot])) {
    grid-area: 1 / 1;
    width: 100%;
  }

  /* A page's rule beats one for a slot, and resets give these a height. */
  ::slotted(:is(img, video)) {
    min-height: 100%;
    height: 100%;
    object-fit: cover;
  }

  /* Each side is clipped, so that neither shows through a transparent other. */
  ::slotted(:nth-child(1 of :not([slot]))),
  [part~='before'] {
    clip-path: inset(0 calc(100% - var(--_at)) 0 0);
  }

  ::slotted(:nth-child(2 of :not([slot]))),
  [part~='after'] {
    clip-path: inset(0 0 0 var(--_at));
  }

  [part~='label'] {
    position: absolute;
    inset: 0;
    z-index: 2;
    display: flex;
    align-items: start;
    justify-content: left;
    padding: 0.6rem;
    pointer-events: none;
  }

  [part~='after'] {
    justify-content: right;
  }

  [part~='label'] span {
    padding: 0.2em 0.7em;
    border-radius: 1em;
    background: #000a;
    color: #fff;
    font-size: 0.8rem;
  }

  [part='divider'] {
    position: absolute;
    inset: 0 auto 0 var(--_at);
    z-index: 2;
    width: 2px;
    translate: -50%;
    background: #fff;
    box-shadow: 0 0 4px #0006;
    forced-color-adjust: none;
  }

  [part='handle'] {
    position: absolute;
    top: 50%;
    left: 50%;
    display: grid;
    place-items: center;
    width: 2.75rem;
    height: 2.75rem;
    border-radius: 50%;
    translate: -50% -50%;
    background: #fff;
    color: #222;
    box-shadow: 0 1px 6px #0006;
  }

  [part='handle']:focus-visible {
    outline: 3px solid var(--cld-accent, #5b54f0);
    outline-offset: 0;
  }

  svg {
    width: 1.5rem;
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
    stroke-linecap: round;
    stroke-linejoin: round;
  }

  [part='frame']:dir(rtl):not(.vertical) {
    & ::slotted(:nth-child(1 of :not([slot]))),
    & [part~='before'] {
      justify-content: right;
      clip-path: inset(0 0 0 calc(100% - var(--_at)));
    }

    & ::slotted(:nth-child(2 of :not([slot]))),
    & [part~='after'] {
      justify-content: left;
      clip-path: inset(0 var(--_at) 0 0);
    }

    & [part='divider'] {
      left: calc(100% - var(--_at));
    }
  }

  /* A finger on the picture still scrolls the page. Only the handle takes it. */
  [part='frame'].vertical {
    cursor: ns-resize;

    & ::slotted(:nth-child(1 of :not([slot]))),
    & [part~='before'] {
      clip-path: inset(0 0 calc(100% - var(--_at)) 0);
    }

    & ::slotted(:nth-child(2 of :not([slot]))),
    & [part~='after'] {
      clip-path: inset(var(--_at) 0 0 0);
    }

    & [part~='label'] {
      justify-content: start;
    }

    & [part~='after'] {
      align-items: end;
    }

    & [part='divider'] {
      inset: var(--_at) 0 auto;
      width: auto;
      height: 2px;
      translate: 0 -50%;
      touch-action: none;
    }

    & svg {
      rotate: 90deg;
    }
  }
`;
