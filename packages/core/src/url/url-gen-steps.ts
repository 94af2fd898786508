import { escapeText } from './escape.js';

const variableInText = /(\$\(\w+\))/;

/** Undoes the escapes that are valid. Any other `%` is a percent sign. */
function unescapeLeniently(text: string): string {
  return text.replace(/(%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      // These bytes spell no character.
      return escapes;
    }
  });
}

/**
 * url-gen escapes its steps once, and Cloudinary decodes text twice, so an escape in them stands for its character.
 * `$(name)` stands for a variable.
 */
const escapeLayerText = (text: string): string =>
  text
    .split(variableInText)
    .map((piece) => (variableInText.test(piece) ? piece : escapeText(unescapeLeniently(piece))))
    .join('');

/** url-gen leaves most escaping to its own URL builder, which gets `#`, `%` and emoji in text wrong. */
export const escapeUrlGenSteps = (syntax: string): string =>
  syntax.replace(/([lu]_text:[^:,/]*:)([^,/]*)|[%=]/g, (match, style?: string, text: string = '') =>
    style ? style.replaceAll('%', '%25') + escapeLayerText(text) : encodeURIComponent(match),
  );
