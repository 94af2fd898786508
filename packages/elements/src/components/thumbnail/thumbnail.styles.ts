import { css } from 'lit';

export const thumbnailStyles = css`
  cld-image {
    width: 100%;
    aspect-ratio: 16 / 9;
    border-radius: var(--_radius);
  }

  [part='actions'] {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 0.5rem;
    min-height: 3rem;
  }

  .button {
    margin-top: 0.75rem;
    padding: 0 0.7em;
  }

  [part='status']:not(:empty) {
    margin-top: 0.75rem;
    font-size: 0.85em;
  }

  @container (width < 22rem) {
    svg {
      display: none;
    }
  }
`;
