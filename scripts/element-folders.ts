import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const elementsSource = fileURLToPath(new URL('../packages/elements/src/', import.meta.url));

export const componentsFolder = `${elementsSource}components/`;

/** Each element's folder, which is also its entry, and its tag without `cld-`. */
export const elementNames = readdirSync(componentsFolder, { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => name)
  .sort();

/**
 * The elements that make a page's first view. Their script-tag entries share no chunks with the others, so that they
 * arrive in one round trip.
 */
export const singleFileElements = ['image', 'video'];
