import { join } from 'node:path';
import { build, type Plugin as EsbuildPlugin } from 'esbuild';
import type { Plugin } from 'vite';

const keepDynamicImports: EsbuildPlugin = {
  name: 'keep-dynamic-imports',
  setup: (plugin) =>
    plugin.onResolve({ filter: /./ }, ({ kind }) => (kind === 'dynamic-import' ? { external: true } : undefined)),
};

/**
 * A browser learns of a module's imports only once it has the module, so each level of them costs a round trip. This has
 * every entry name all that it needs, and puts what the loader needs into the loader.
 */
export const flattenImports = (loader: string): Plugin => ({
  name: 'flatten-imports',
  renderChunk(code, entry, _, { chunks }) {
    if (!entry.isEntry) return undefined;
    const needed = new Set(entry.imports);
    for (const name of needed) {
      for (const deeper of chunks[name]?.imports ?? []) needed.add(deeper);
    }
    const added = [...needed].filter((name) => !entry.imports.includes(name)).map((name) => `\nimport "./${name}";`);
    // At the end, which leaves the order of evaluation and the source map as they were.
    return { code: code + added.join(''), map: null };
  },
  // The loader's copy of the settings code is harmless, since the settings themselves are on the global object.
  async writeBundle({ dir = '' }, bundle) {
    if (!bundle[loader]) return;
    const file = join(dir, loader);
    await build({
      entryPoints: [file],
      outfile: file,
      allowOverwrite: true,
      bundle: true,
      minify: true,
      sourcemap: true,
      format: 'esm',
      plugins: [keepDynamicImports],
    });
  },
});
