import { defineConfig, type Plugin, type UserConfig } from 'vite';
import manifest from './package.json' with { type: 'json' };
import { elementNames, elementsSource, singleFileElements } from './scripts/build/element-folders.js';
import { flattenImports } from './scripts/build/flatten-imports.js';
import { minifyTemplates } from './scripts/build/minify-templates.js';
import { trimUrlGen } from './scripts/build/trim-url-gen.js';

type ChunkGroups = { name: string; priority: number; test: RegExp }[];

const plugins = [minifyTemplates(), trimUrlGen()];

/** For bundlers: one file for each module, so that they keep only what is imported. */
const modules: UserConfig = {
  plugins,
  build: {
    outDir: 'dist/lib',
    target: 'es2022',
    minify: false,
    lib: {
      entry: [
        'packages/core/src/index.ts',
        'packages/frameworks/src/generated/react.ts',
        ...['index', 'classes', 'configure', ...elementNames.map((name) => `${name}/index`)].map(
          (name) => `${elementsSource}${name}.ts`,
        ),
      ],
      formats: ['es'],
    },
    rolldownOptions: {
      // The analytics package is no dependency, and so is bundled: it is UMD, for which a user's bundler would add a
      // file of helpers to every page with a player.
      external: (id) =>
        [...Object.keys(manifest.dependencies), 'react'].some((name) => id === name || id.startsWith(name + '/')),
      // As package.json tells users' bundlers, which warn of a bare import of any other module.
      treeshake: { moduleSideEffects: (id) => /\/(index|on-demand)\.ts$/.test(id) },
      // With a file for each module, the wrappers' 'use client' is kept.
      onLog: (level, log, report) => (log.code === 'MODULE_LEVEL_DIRECTIVE' ? undefined : report(level, log)),
      output: {
        preserveModules: true,
        preserveModulesRoot: 'packages',
        // npm leaves any folder named node_modules out of a package.
        entryFileNames: ({ name }) => name.replace(/.*node_modules/, 'vendor') + '.js',
      },
    },
  },
};

/** Each script-tag entry is an element's own entry, after the code that reads the tag's `data-*` attributes. */
const scriptEntries = (): Plugin => ({
  name: 'script-entries',
  resolveId: (id) => (id.startsWith('script:') ? '\0' + id : undefined),
  load: (id) =>
    id.startsWith('\0script:')
      ? `import { readScriptTag } from ${JSON.stringify(`${elementsSource}cdn/script-tag.ts`)};
         export * from ${JSON.stringify(elementsSource + id.slice(8))};
         export { configure } from ${JSON.stringify(`${elementsSource}configure.ts`)};
         readScriptTag(import.meta.url);`
      : undefined,
});

/** For script tags: self-contained, and with relative paths so that the folder works on any host. */
const forScriptTags = (input: Record<string, string>, groups: ChunkGroups = []): UserConfig => ({
  base: './',
  plugins: [...plugins, scriptEntries(), flattenImports('cld-elements.js')],
  build: {
    outDir: 'dist/cdn',
    emptyOutDir: 'cld-elements' in input,
    target: 'es2022',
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

const entriesFor = (names: string[]): Record<string, string> =>
  Object.fromEntries(names.map((name) => [name, `script:${name}/index.ts`]));

/** The loader, and the elements that share its chunks. */
const shared = forScriptTags(
  {
    'cld-elements': 'script:cdn/loader.ts',
    ...entriesFor(elementNames.filter((name) => !singleFileElements.includes(name))),
  },
  // Otherwise these come as two dozen files of a few hundred bytes.
  [
    {
      name: 'settings',
      priority: 3,
      test: /settings\/(configure|page|refresh)\.ts|cdn\/script-tag|base\/events|preload-helper/,
    },
    {
      name: 'element',
      priority: 2,
      test: /base\/(cld-element|create|define|properties)\.ts|settings\/read-setting|lazy-load|url\/(escape|cloud-name)/,
    },
    {
      name: 'asset',
      priority: 1,
      test: /base\/asset-element|image\/image-plan|mixins\/placeholder|host-style|box-size/,
    },
  ],
);

export default defineConfig(({ mode }) => ({
  logLevel: 'warn',
  publicDir: false,
  ...(mode === 'cdn' ? shared : singleFileElements.includes(mode) ? forScriptTags(entriesFor([mode])) : modules),
}));
