import { css } from '@lit/reactive-element';

export const moderationStyles = css`
  :host {
    --_width: 300px;
    max-width: 100%;
  }

  /* The media asks for its own width. */
  :host(:state(approved)) {
    --_width: 0;
  }

  .media {
    position: relative;
  }

  .media > :is(img, video, iframe) {
    display: block;
    max-width: 100%;
    height: auto;
  }

  [part='cover'] {
    display: flex;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    gap: 0.5em;
    min-height: 0;
    padding: 0.5em 1em;
    overflow: hidden;
    aspect-ratio: var(--_ratio);
    border-radius: var(--_radius);
    outline: 1px solid var(--_line);
    outline-offset: -1px;
    background: var(--_tint);
    line-height: 1.3;
    text-align: center;
  }

  [part='cover'] svg {
    display: block;
    font-size: 2em;
    stroke-width: 1.5;
  }

  b {
    font-weight: 600;
  }

  [part='progress'] {
    flex: none;
    width: min(10em, 70%);
    height: 0.3em;
    margin: 0.25em;
    border-radius: 1em;
    background: linear-gradient(var(--_accent) 0 0) 50% / 40% no-repeat var(--_line);
    animation: sweep 1.4s ease-in-out infinite alternate;
    forced-color-adjust: none;
  }

  @keyframes sweep {
    from {
      background-position: 0;
    }

    to {
      background-position: 100%;
    }
  }

  /* Over the picture, so that tags that arrive move nothing. */
  [part='tags'] {
    position: absolute;
    inset: 0.6em 0.6em auto;
    display: flex;
    flex-wrap: wrap;
    gap: 0.4em;
    max-height: 1.5em;
    margin: 0;
    padding: 0;
    overflow: clip;
    pointer-events: none;
  }

  [part='tag'] {
    display: block;
    padding: 0 0.75em;
    border-radius: 1em;
    background: #000b;
    color: #fff;
    font-size: 0.75em;
    line-height: 2;
    white-space: nowrap;
  }

  [part='review'] {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 0.5em;
    padding-top: 0.5em;
  }

  a {
    flex: 1 1 0;
    min-width: 0;
    overflow: hidden;
    color: inherit;
    font-size: 0.9em;
    line-height: 2.5;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .button {
    padding: 0 0.7em;
  }

  [role='alert'] {
    width: 100%;
  }
`;
