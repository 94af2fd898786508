import { css } from '@lit/reactive-element';

export const reorderingStyles = css`
  [part~='handle'].icon-button {
    width: 1.8em;
    margin-inline-start: -0.3em;
    color: var(--_muted);
    cursor: grab;
    touch-action: none;
  }

  [part~='handle'][aria-pressed='true'].icon-button {
    background: var(--_accent);
    color: var(--_on-accent);
  }

  li[style*='translate'] {
    position: relative;
    z-index: 1;
    background: var(--_tint);
    backdrop-filter: blur(1em);
  }

  [data-drop='before'] {
    box-shadow: inset 0 3px var(--_accent);
  }

  [data-drop='after'] {
    box-shadow: inset 0 -3px var(--_accent);
  }

  @media (forced-colors: active) {
    [data-drop],
    [aria-pressed='true'] {
      outline: 2px solid Highlight;
      outline-offset: -2px;
    }
  }
`;
