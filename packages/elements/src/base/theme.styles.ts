import { css } from '@lit/reactive-element';

/**
 * The look that the elements share. Tints are mixed from the text colour, so they suit any page, light or dark. Public
 * properties are only read here, never set, so that a theme can be inherited.
 */
export const themeStyles = css`
  :host {
    --_accent: var(--cld-accent, #5b54f0);
    --_on-accent: var(--cld-on-accent, #fff);
    --_danger: var(--cld-danger, color-mix(in srgb, #e11d48 65%, currentColor));
    --_success: var(--cld-success, color-mix(in srgb, #16a34a 70%, currentColor));
    --_radius: var(--cld-radius, 0.75rem);
    --_width: 40rem;
    --_line: color-mix(in srgb, currentColor 16%, transparent);
    --_tint: color-mix(in srgb, currentColor 6%, transparent);
    --_muted: color-mix(in srgb, currentColor 72%, transparent);
    display: block;
    min-width: 0;
  }

  /* Where a container takes its width from its content, as a dialog does, this asks for a width and gives way to less. */
  :host::before {
    content: '';
    display: grid;
    grid-template-columns: minmax(0, var(--_width));
  }

  /* For container queries. A host that was the container itself could ask for no width. */
  .container {
    container-type: inline-size;
  }

  :host([hidden]),
  [hidden] {
    display: none !important;
  }

  * {
    box-sizing: border-box;
  }

  button,
  input,
  select {
    margin: 0;
    color: inherit;
    font: inherit;
  }

  :focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: 2px;
  }

  svg {
    flex: none;
    width: 1.25em;
    height: 1.25em;
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
    stroke-linecap: round;
    stroke-linejoin: round;
  }

  .button,
  .icon-button {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    gap: 0.45em;
    min-height: 2.5em;
    padding: 0 1em;
    border: 1px solid var(--_line);
    border-radius: calc(var(--_radius) * 0.7);
    background: none;
    color: inherit;
    font-size: 0.9em;
    font-weight: 600;
    text-decoration: none;
    cursor: pointer;
  }

  .icon-button {
    flex: none;
    width: 2.5em;
    padding: 0;
    border-color: transparent;
  }

  :is(.button, .icon-button):hover {
    background: var(--_tint);
  }

  .button.primary {
    border-color: transparent;
    background: var(--_accent);
    color: var(--_on-accent);
  }

  .button.primary:hover {
    background: color-mix(in srgb, var(--_accent) 88%, #000);
  }

  :disabled,
  [aria-disabled='true'] {
    opacity: 0.5;
    pointer-events: none;
  }

  .field {
    min-width: 0;
    min-height: 2.5em;
    padding: 0 0.75em;
    border: 1px solid color-mix(in srgb, currentColor 50%, transparent);
    border-radius: calc(var(--_radius) * 0.7);
    background: none;
    font-size: 0.9em;
  }

  .muted {
    color: var(--_muted);
    font-size: 0.85em;
  }

  .danger {
    color: var(--_danger);
  }

  .unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }

  @media (prefers-reduced-motion) {
    *,
    ::before {
      transition: none !important;
      animation: none !important;
    }
  }
`;
