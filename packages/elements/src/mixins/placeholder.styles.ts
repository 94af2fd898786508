import { css } from '@lit/reactive-element';

export const placeholderStyles = css`
  [part='placeholder'] {
    position: absolute;
    inset: 0;
    background: var(--cld-placeholder-color, #8882) center / var(--_fit, cover) no-repeat;
    pointer-events: none;
    transition: opacity var(--cld-fade-duration, 0.3s);
  }

  /* Paper would show it halfway through its fade. */
  @media print {
    [part='placeholder'] {
      display: none;
    }
  }

  @media (prefers-reduced-motion) {
    [part='placeholder'] {
      transition: none;
    }
  }
`;
