import { css } from '@lit/reactive-element';

export const playlistStyles = css`
  :host {
    --_width: 60rem;
  }

  .layout {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.75em;
  }

  /* One shape for every item, so that the page does not move between two. */
  [part='player'],
  ::slotted(cld-video) {
    width: 100%;
    aspect-ratio: 16 / 9;
    border-radius: var(--_radius);
  }

  .side {
    position: relative;
    height: var(--cld-playlist-height, 14em);
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
  }

  @container (width >= 46em) {
    .layout:not(.sound) {
      grid-template-columns: minmax(0, 1fr) var(--cld-playlist-width, 19em);
    }

    .layout:not(.sound) .side {
      height: auto;
    }
  }

  ol,
  [part='status'] {
    position: absolute;
    inset: 0;
    margin: 0;
  }

  ol {
    overflow: hidden auto;
    padding: 0.35em;
    list-style: none;
  }

  [part='status'] {
    display: grid;
    place-content: center;
    padding: 1em;
    pointer-events: none;
  }

  [part~='item'] {
    display: flex;
    align-items: center;
    gap: 0.75em;
    width: 100%;
    padding: 0.4em;
    border: 0;
    border-radius: calc(var(--_radius) * 0.7);
    outline-offset: -2px;
    background: none;
    text-align: start;
    cursor: pointer;
  }

  [part~='item']:hover {
    background: var(--_tint);
  }

  [part~='current'] {
    background: color-mix(in srgb, var(--_accent) 14%, #0000);
    font-weight: 600;
  }

  [part='poster'] {
    position: relative;
    display: grid;
    flex: none;
    place-items: center;
    width: 6em;
    aspect-ratio: 16 / 9;
    overflow: hidden;
    border-radius: calc(var(--_radius) * 0.5);
    background: var(--_tint);
  }

  .sound [part='poster'] {
    width: 3em;
    aspect-ratio: 1;
  }

  cld-image,
  img {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    object-fit: cover;
  }

  cld-image:state(failed) {
    visibility: hidden;
  }

  .text {
    display: grid;
    min-width: 0;
    line-height: 1.35;
  }

  [part='title'] {
    font-size: 0.95em;
    overflow-wrap: anywhere;
  }

  [part='duration'] {
    min-height: 1lh;
    font-weight: 400;
    font-variant-numeric: tabular-nums;
  }
`;
