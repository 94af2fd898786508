import { readFileSync } from 'node:fs';

/** Every element in the manifest, with the name of the entry that registers it. */
export const elements = JSON.parse(readFileSync('custom-elements.json', 'utf8')).modules.flatMap(
  ({ path, declarations }) => declarations.map((element) => ({ ...element, entry: path.split('/').at(-2) })),
);
