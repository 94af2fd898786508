import type { SiteOptions } from './asset.js';
import { splitSyntax } from './syntax.js';

/** The delivered format and quality. `'none'` leaves one as the steps or the original have it. */
export interface OutputOptions {
  format?: string | null;
  quality?: string | number | null;
}

/** Components, each split into its parameters. */
type Chain = string[][];

/** The format or the quality. */
interface Setting {
  prefix: 'f_' | 'q_';
  option?: string | number | null;
  /** What it is when neither the option nor the chain says. */
  fallback?: string;
  /** How `auto` is written. */
  auto: string;
}

/** Takes out the first `count` parameters that have a prefix. */
function dropFirst(chain: Chain, prefix: string, count: number): Chain {
  let dropped = 0;
  const isKept = (part: string): boolean => {
    if (!part.startsWith(prefix) || dropped >= count) return true;
    dropped += 1;
    return false;
  };
  return chain.map((parts) => parts.filter(isKept));
}

function nameOnce(chain: Chain, { prefix, option, fallback, auto }: Setting): Chain {
  if (option === 'none') return chain;
  const parts = chain.flat();
  const found = parts.filter((part) => part.startsWith(prefix));
  const last = found.at(-1)?.slice(prefix.length);
  // People write `.jpg` and `80%`.
  const componentFor = (value: string | number): string[] => [
    prefix + (value === 'auto' ? auto : `${value}`.replace(/^\.|%$/, '')),
  ];

  // In a chain with conditions, each branch may have its own, so none is dropped or moved.
  const hasBranches = parts.some((part) => part.startsWith('if_'));
  const others = hasBranches ? chain : dropFirst(chain, prefix, found.length);
  if (option) return [...others, componentFor(option)];
  if (!last && fallback) return [...others, componentFor(fallback)];
  if (hasBranches) return chain;
  if (last?.startsWith('auto')) return [...others, componentFor(last)];
  return dropFirst(chain, prefix, found.length - 1);
}

/**
 * Makes a chain name its format and its quality once each. An option beats the chain, which beats the default.
 * Automatic values move to the end, where Cloudinary wants them; a fixed one stays where its author put it.
 */
export function withOutput(
  components: string[],
  { format, quality, defaultQuality }: OutputOptions & SiteOptions,
  auto?: string,
): string[] {
  const usualQuality = auto && defaultQuality !== 'none' ? `${defaultQuality || 'auto'}` : undefined;
  let chain = components.map((component) => component.split(','));
  chain = nameOnce(chain, { prefix: 'f_', option: format, fallback: auto, auto: auto ?? 'auto' });
  chain = nameOnce(chain, { prefix: 'q_', option: quality, fallback: usualQuality, auto: 'auto' });
  return splitSyntax(chain.map((parts) => parts.join()));
}
