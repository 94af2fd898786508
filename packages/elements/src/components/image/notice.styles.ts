import { css } from '@lit/reactive-element';

export const noticeStyles = css`
  :host(:is(:state(failed), :state(processing))) [part='image'],
  :host(:is(:state(failed), :state(processing))) ::slotted(*) {
    opacity: 0;
  }

  [part='status'] {
    position: absolute;
    inset: 0;
    z-index: 1;
    display: grid;
    place-content: center;
    justify-items: center;
    gap: 0.25em;
    container-type: size;
    font-size: 0.875em;
    line-height: 1.35;
    text-align: center;
    overflow-wrap: anywhere;
  }

  [part='status']:empty {
    pointer-events: none;
  }

  :host(:state(failed)) [part='status'] {
    background: var(--cld-placeholder-color, #8882);
  }

  :host(:state(failed)) [part='status']::before {
    content: '';
    width: min(2em, 60cqmin);
    aspect-ratio: 5 / 4;
    box-sizing: border-box;
    border: 2px solid;
    border-radius: 0.3em;
    background: linear-gradient(to top right, #0000 calc(50% - 1px), currentColor 0 calc(50% + 1px), #0000 0);
    opacity: 0.55;
  }

  span {
    padding-inline: 1em;
  }

  span:first-of-type {
    font-weight: 600;
  }

  :host(:state(processing)) span {
    padding-block: 0.45em;
    border-radius: 2em;
    background: #000b;
    color: #fff;
  }

  @container (height < 10em) {
    span + span {
      display: none;
    }
  }

  @container (height < 6em) or (width < 8em) {
    span {
      position: absolute;
      clip-path: inset(50%);
    }
  }

  :host(:state(failed)) [part='status']:has(img) {
    background: none;
    object-fit: inherit;
  }

  :host(:state(failed)) [part='status']:has(img)::before {
    content: none;
  }
`;
