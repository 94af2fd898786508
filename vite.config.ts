import { defineConfig, type Plugin, type UserConfig } from 'vite';
import manifest from './package.json' with { type: 'json' };
import { flattenImports } from './scripts/build/flatten-imports.js';
import { minifyTemplates } from './scripts/build/minify-templates.js';
import { moduleBuild, sourcesOf } from './scripts/build/modules.js';
import { sharedModules } from './scripts/build/shared-modules.js';
import { elementNames, elementsSource, singleFileElements } from './scripts/element-folders.js';

type ChunkGroups = { name: string; priority: number; test: RegExp }[];

const entryOf = (name: string): string => `components/${name}/index.ts`;

/** What only the script-tag files use, what `npm run manifest` gathers into other files, and core's list for our own use. */
const notForBundlers =
  /entries\/(loader|hero-first|script-tag|generated\/modules)\.ts|\/translations\.ts|core\/src\/index\.ts/;

const forBundlers: UserConfig = {
  ...moduleBuild({
    modules: ['core', 'elements', 'frameworks']
      .flatMap((name) => sourcesOf(`packages/${name}/src`))
      .filter((path) => !notForBundlers.test(path)),
    shared: sharedModules,
    outDir: 'dist/lib',
    dependencies: [...Object.keys(manifest.dependencies), 'react', 'vue', '#shell-makers'],
  }),
  plugins: [minifyTemplates()],
};

/** Each script-tag entry is an element's own entry, after the code that reads the tag's `data-*` attributes. */
const scriptEntries = (): Plugin => ({
  name: 'script-entries',
  resolveId: (id) => (id.startsWith('script:') ? '\0' + id : undefined),
  load: (id) =>
    id.startsWith('\0script:')
      ? `import { readScriptTag } from ${JSON.stringify(`${elementsSource}entries/script-tag.ts`)};
         export * from ${JSON.stringify(elementsSource + id.slice('\0script:'.length))};
         export { configure } from ${JSON.stringify(`${elementsSource}entries/configure.ts`)};
         readScriptTag(import.meta.url);`
      : undefined,
});

/** Self-contained, and with relative paths so that the folder works on any host. */
const forScriptTags = (input: Record<string, string>, groups: ChunkGroups = []): UserConfig => ({
  logLevel: 'warn',
  publicDir: false,
  base: './',
  plugins: [minifyTemplates(), scriptEntries(), flattenImports('cld-elements.js')],
  build: {
    outDir: 'dist/cdn',
    emptyOutDir: 'cld-elements' in input,
    target: 'es2022',
    sourcemap: true,
    // hls.js is that large, and loads only for a stream.
    chunkSizeWarningLimit: 700,
    modulePreload: { polyfill: false },
    rolldownOptions: {
      input,
      preserveEntrySignatures: 'allow-extension',
      output: { entryFileNames: '[name].js', chunkFileNames: 'chunks/[name]-[hash].js', codeSplitting: { groups } },
    },
  },
});

const scriptEntriesFor = (names: string[]): Record<string, string> =>
  Object.fromEntries(names.map((name) => [name, `script:${entryOf(name)}`]));

/** The loader, and the elements that share its chunks. */
const withLoader = forScriptTags(
  {
    'cld-elements': 'script:entries/loader.ts',
    ...scriptEntriesFor(elementNames.filter((name) => !singleFileElements.includes(name))),
  },
  // Otherwise these come as two dozen files of a few hundred bytes.
  [
    { name: 'settings', priority: 3, test: /controllers\/configure|base\/(page|events)|script-tag|preload-helper/ },
    {
      name: 'element',
      priority: 2,
      test: /base\/(basics|converters|define|property)\.ts|controllers\/settings|lazy-load|url\/(escape|cloud-name)/,
    },
    {
      name: 'asset',
      priority: 1,
      test: /controllers\/(asset-source|media-loader|host-style|box-size)|image\/image-plan|mixins\/placeholder/,
    },
  ],
);

export default defineConfig(({ mode }) => {
  if (mode === 'cdn') return withLoader;
  return singleFileElements.includes(mode) ? forScriptTags(scriptEntriesFor([mode])) : forBundlers;
});
