import { toComponents, type Steps, type Widths } from '@cld-elements/core';

export interface TextProps {
  transformation?: Steps;
  widths?: Widths | null;
}

/**
 * The steps and widths that are given as objects, as text. As attributes they arrive with a server's picture, where at
 * hydration they would look like a change.
 */
export function asText({ transformation, widths }: TextProps): TextProps {
  try {
    return {
      ...(transformation instanceof Object && { transformation: toComponents(transformation).join('/') }),
      ...(Array.isArray(widths) && { widths: widths.join(' ') }),
    };
  } catch {
    // The element reports what is wrong, with cld-error.
    return {};
  }
}
