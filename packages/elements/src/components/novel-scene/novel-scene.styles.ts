import { css } from '@lit/reactive-element';

export const novelStyles = css`
  :host {
    overflow: clip;
  }

  [part='stage'] {
    position: relative;
    isolation: isolate;
    outline: 0;
    background: #14141c;
    color: #fff;
    /* 28px on a stage of 1280px, and never too small to read. */
    font-size: max(1rem, 2.1875cqw);
    line-height: 1.45;
    user-select: none;
  }

  .backstage {
    position: relative;
    aspect-ratio: 16 / 9;
    overflow: clip;
  }

  .scenery,
  [part='background'],
  [part='frame'],
  [part='advance'] {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
  }

  .scenery {
    background: #14141c;
  }

  [part='character'] {
    position: absolute;
    bottom: 0;
    left: 37.5%;
    width: 25%;
    transition: filter 0.3s;

    &.left {
      left: 10%;
    }

    &.right {
      left: 65%;
    }

    &.dimmed {
      filter: brightness(0.55);
    }
  }

  [part='window'] {
    position: absolute;
    inset: auto 0 0;
    display: flex;
    flex-direction: column;
    /* A line too long for a third of the stage makes the window taller, and is never cut off. */
    min-height: calc(100% / 3);
    padding: 0.5em 5% 0.6em;
    isolation: isolate;
    text-shadow: 0 1px 3px #000;
  }

  .plain {
    background: #000000a6;
  }

  [part='frame'] {
    z-index: -1;
    opacity: 0.5;
  }

  p {
    margin: 0;
    overflow-wrap: anywhere;
    white-space: pre-line;
  }

  [part='speaker'],
  b {
    min-height: 1lh;
    color: gold;
    font-weight: 700;
  }

  [part='dialogue'] {
    flex: 1;
    padding-inline-end: 1em;
  }

  .untyped {
    visibility: hidden;
  }

  [part='advance'] {
    padding: 0;
    border: 0;
    background: none;
    cursor: pointer;
    outline-color: #fff;
    outline-offset: -4px;
  }

  [part='arrow'] {
    position: absolute;
    inset-block-end: 0.5em;
    inset-inline-end: 0.8em;
    display: grid;
    width: 1.5em;
    animation: bob 0.7s 6 alternate ease-in-out;

    & > * {
      width: 100%;
      height: auto;
      fill: currentColor;
    }
  }

  @keyframes bob {
    to {
      translate: 0 0.2em;
    }
  }

  [part='choices'] {
    position: absolute;
    inset: 2.5rem 8% auto;
    display: grid;
    place-content: safe center;
    gap: 0.4em;
    height: calc(37.5cqw - 2.5rem);
    padding: 4px;
    overflow: auto;
  }

  [part='choice'] {
    min-width: min(14em, 70cqw);
    padding: 0.4em 1em;
    border: 1px solid #fff6;
    border-radius: 0.5em;
    background: #000000c7;
    font-size: 0.92em;
    cursor: pointer;

    &:hover,
    &:focus-visible {
      outline-color: gold;
      background: #000;
      color: gold;
    }
  }

  [part='toolbar'] {
    position: absolute;
    inset-block-start: 0.4rem;
    inset-inline-end: 0.4rem;
    z-index: 2;
    display: flex;
    border-radius: 0.6rem;
    background: #000a;
    font-size: 0.9rem;

    & [aria-pressed='true'] {
      background: #fff;
      color: #000;
    }
  }

  .restart {
    position: absolute;
    inset-block-start: 0.4rem;
    inset-inline-start: 0.4rem;
    z-index: 2;
    max-width: calc(100% - 12rem);
    min-height: 2.25em;
    padding: 0 0.8em;
    border: 0;
    border-radius: 0.6rem;
    background: #000a;
    font-size: 0.9rem;
    cursor: pointer;

    &:hover {
      background: #000;
    }
  }

  [part='log'] {
    position: absolute;
    inset: 0;
    z-index: 1;
    display: flex;
    flex-direction: column-reverse;
    padding: 2.75rem 5% 1em;
    overflow: auto;
    background: #000000eb;
    font-size: 0.9em;
    outline-offset: -4px;
    user-select: text;

    & p {
      margin-top: 0.6em;
    }
  }

  [part='status']:not(:empty) {
    position: absolute;
    inset: 3rem 0 auto;
    width: fit-content;
    margin: auto;
    padding: 0.3em 0.9em;
    border-radius: 1em;
    background: #000;
    font-size: 0.9rem;
  }

  /* On a phone held upright a third of the stage holds two lines, so the window moves below the picture. */
  @container (width < 30rem) {
    [part='stage'] {
      min-height: calc(56.25cqw + 9.5rem);
    }

    [part='window'] {
      position: relative;
      min-height: 9.5rem;
    }

    [part='choices'] {
      height: calc(56.25cqw - 2.5rem);
    }
  }
`;
