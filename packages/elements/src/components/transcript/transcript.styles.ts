import { css } from '@lit/reactive-element';

export const transcriptStyles = css`
  [part='frame'] {
    position: relative;
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    height: var(--cld-transcript-height, 22em);
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
  }

  .head {
    display: flex;
    align-items: center;
    padding: 0.6em;
    border-bottom: 1px solid var(--_line);
  }

  [part='search'] {
    flex: 1;
    width: 0;
  }

  [part='status']:not(:empty) {
    margin-inline: 0.4em;
  }

  [part='list'] {
    position: relative;
    overflow: hidden auto;
    padding: 0.3em;
  }

  [part~='cue'] {
    display: flex;
    align-items: baseline;
    gap: 0.8em;
    width: 100%;
    padding: 0.5em 0.6em;
    border: 0;
    border-inline-start: 3px solid #0000;
    border-radius: 0.3em;
    outline-offset: -2px;
    background: none;
    line-height: 1.5;
    text-align: start;
    overflow-wrap: anywhere;
    cursor: pointer;
    user-select: text;
  }

  [part~='cue']:hover {
    background: var(--_tint);
  }

  [part~='current'] {
    border-color: var(--_accent);
    background: color-mix(in srgb, var(--_accent) 12%, #0000);
  }

  [part='time'] {
    flex: none;
    font-variant-numeric: tabular-nums;
  }

  mark {
    border-radius: 0.2em;
  }

  [part='follow'] {
    position: absolute;
    inset: auto 0 0.8em;
    width: fit-content;
    margin: auto;
    box-shadow: 0 0.2em 0.8em #0004;
  }

  @media (forced-colors: active) {
    [part~='cue']:not([part~='current']) {
      border-color: ButtonFace;
    }
  }
`;
