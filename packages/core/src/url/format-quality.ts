import { splitSyntax } from './syntax.js';

/** The delivered format and quality. `'none'` leaves one as the steps or the original have it. */
export interface OutputOptions {
  format?: string | null;
  quality?: string | number | null;
}

/**
 * Makes a chain name its format and its quality once each. An option beats the chain, which beats the default.
 * Automatic values move to the end, where Cloudinary wants them; a fixed one stays where its author put it.
 */
export function withOutput(components: string[], { format, quality }: OutputOptions, auto?: string): string[] {
  // In a chain with conditions, each branch may have its own.
  const branches = components.some((component) => /(^|,)if_/.test(component));
  let chain = components.map((component) => component.split(','));

  for (const [key, option, fallback] of [
    ['f_', format, auto],
    ['q_', quality, auto && 'auto'],
  ] as const) {
    if (option === 'none') continue;
    const found = chain.flat().filter((part) => part.startsWith(key));
    const last = found.at(-1)?.slice(2);
    const moves = last?.startsWith('auto') && !branches;
    const value = option || (last ? moves && last : fallback);
    let surplus = branches ? 0 : found.length - (value ? 0 : 1);
    chain = chain.map((parts) => parts.filter((part) => !part.startsWith(key) || surplus-- <= 0));
    if (value) chain.push([key + (key === 'f_' && value === 'auto' ? (auto ?? value) : value)]);
  }
  return splitSyntax(chain.map(String));
}
