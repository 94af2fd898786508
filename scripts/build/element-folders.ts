import { existsSync, readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const elementsSource = fileURLToPath(new URL('../../packages/elements/src/', import.meta.url));

/** Each element's tag without `cld-`: the folders that have an `index.ts`. */
export const elementNames = readdirSync(elementsSource).filter((name) =>
  existsSync(`${elementsSource}${name}/index.ts`),
);

/**
 * The elements that make a page's first view. Their script-tag entries share no chunks with the others, so that they
 * arrive in one round trip.
 */
export const singleFileElements = ['image', 'video'];
