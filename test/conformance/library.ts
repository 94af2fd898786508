// Registers every element: from the source, or from the build that built.config.js names.

export const manifest = await (await fetch('/custom-elements.json')).json();

/** Each element's folder, which is also the name of its entry. */
export const folders = [...new Set(manifest.modules.map(({ path }) => path.split('/').at(-2)))];

const entriesByBuild = {
  source: ['/packages/elements/src/entries/index.ts'],
  lib: ['/dist/lib/elements/src/entries/index.js'],
  cdn: folders.map((folder) => `/dist/cdn/${folder}.js`),
};

const [entry] = await Promise.all(entriesByBuild[window.testBuild ?? 'source'].map((url) => import(url)));

export const { configure } = entry;
