import { css } from '@lit/reactive-element';

export const galleryStyles = css`
  :host {
    --_accent: var(--cld-accent, #5b54f0);
    --_radius: var(--cld-radius, 0.75rem);
    --_strip: calc(var(--cld-gallery-thumbnail-size, 4rem) + 1.25rem);
    display: block;
    min-width: 0;
  }

  /* Where a container takes its width from its content, as a dialog does, this asks for a width and gives way to less. */
  :host::before {
    content: '';
    display: grid;
    grid-template-columns: minmax(0, 40rem);
  }

  :host([hidden]),
  [hidden] {
    display: none !important;
  }

  .frame {
    position: relative;
    outline: 0;
    container-type: inline-size;
  }

  button {
    padding: 0;
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
    cursor: pointer;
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
  }

  .slides {
    z-index: 0;
  }

  [part='slide'] > * {
    width: 100%;
    height: 100%;
    background: none;
  }

  :where(.slides) > [inert] {
    opacity: 0;
  }

  :host(:dir(rtl)) {
    --_side: -1;
  }

  [part~='button'],
  [part='counter'] {
    display: grid;
    place-items: center;
    min-width: 2.5rem;
    height: 2.5rem;
    border-radius: 2rem;
    background: #000a;
    color: #fff;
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
    height: var(--_strip);
  }

  .dots {
    --_strip: 2rem;
  }

  .none {
    --_strip: 0;
  }

  @container (width >= 30rem) {
    .start > * {
      margin-inline-start: var(--_strip);
    }

    .end > * {
      margin-inline-end: var(--_strip);
    }

    :is(.start, .end) > [part='strip'] {
      position: absolute;
    }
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
`;
