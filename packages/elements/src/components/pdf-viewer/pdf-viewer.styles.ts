import { css } from '@lit/reactive-element';

export const pdfViewerStyles = css`
  :host {
    position: relative;
    display: flex;
    flex-direction: column;
    box-sizing: border-box;
    height: min(40rem, 85vh);
    overflow: clip;
    /* No border, which a reset such as Tailwind's would take away. */
    outline: 1px solid var(--_line);
    outline-offset: -1px;
    border-radius: var(--_radius);
  }

  [part='toolbar'],
  [part='export'],
  form {
    display: flex;
    align-items: center;
    gap: 0.15em;
  }

  [part='toolbar'],
  [part='export'] {
    padding: 0.35em;
    border-bottom: 1px solid var(--_line);
  }

  [part='export'] {
    flex-wrap: wrap;
    gap: 0.4em;
  }

  [part='page-field'] {
    width: 3.6em;
    min-height: 2.1em;
    padding: 0;
    text-align: center;
  }

  [part='range'] {
    width: 7em;
    margin-inline-end: 0.25em;
  }

  [part='count'] {
    flex: 1;
    padding-inline: 0.3em;
    white-space: nowrap;
  }

  [aria-expanded='true'] {
    background: var(--_line);
  }

  .body {
    position: relative;
    display: flex;
    flex: 1;
    min-height: 0;
    background: color-mix(in srgb, currentColor 9%, transparent);
  }

  [part='pages'],
  [part='thumbnails'] {
    overflow: auto;
    overflow-anchor: none;
    scrollbar-gutter: stable;
    direction: ltr;
  }

  [part='pages'] {
    flex: 1;
    outline-offset: -2px;
  }

  [part='thumbnails'] {
    flex: none;
    width: clamp(5.5rem, 18cqw, 8rem);
    border-inline-end: 1px solid var(--_line);
    scrollbar-width: thin;
  }

  /* Never narrower than the view, or a wider page's arrival would count as a layout shift. */
  .column {
    position: relative;
    min-width: 100%;
  }

  .column > * {
    position: absolute;
    inset-inline: 0;
    margin: auto;
    padding: 0;
    border: 0;
    background: #fff;
    box-shadow: 0 1px 4px #0004;
  }

  [part='page'] {
    display: grid;
    place-items: center;
    overflow: clip;
    container-type: size;
    color: #555;
  }

  img,
  canvas {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
  }

  .column > [part='thumbnail'] {
    background: var(--_line);
    cursor: pointer;
  }

  [part='thumbnail'] :is(img, canvas) {
    object-fit: contain;
  }

  [part='thumbnail'] .notice {
    position: absolute;
    inset: 100% 0 auto;
    font-size: 0.75rem;
    line-height: 2;
  }

  [aria-current] {
    outline: 3px solid var(--_accent);
  }

  [part='watermark'] {
    position: absolute;
    top: 50%;
    left: 50%;
    width: 150cqmax;
    height: 150cqmax;
    overflow: clip;
    translate: -50% -50%;
    rotate: -30deg;
    color: #80808059;
    font-size: 3.4cqmax;
    font-weight: 700;
    line-height: 4;
    overflow-wrap: anywhere;
    pointer-events: none;
    user-select: none;
  }

  [part='status'] {
    position: absolute;
    inset: 0;
    display: grid;
    place-content: center;
    padding: 1em;
    text-align: center;
    pointer-events: none;
  }

  [part='link']:focus {
    z-index: 1;
    width: auto;
    height: auto;
    margin: 0.5em;
    padding: 0.4em 0.8em;
    clip-path: none;
    background: Canvas;
  }

  @container (width < 26.3rem) {
    .roomy {
      display: none;
    }
  }
`;
