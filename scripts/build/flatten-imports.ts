import { join } from 'node:path';
import { build } from 'esbuild';
import type { Plugin } from 'vite';

/**
 * A browser learns of a module's imports only once it has the module, so each level of them costs a round trip. This has
 * every entry name all that it needs, and puts what the loader needs into the loader.
 */
export const flattenImports = (loader: string): Plugin => ({
  name: 'flatten-imports',
  generateBundle(_, bundle) {
    for (const entry of Object.values(bundle)) {
      if (entry.type !== 'chunk' || !entry.isEntry) continue;
      const needed = new Set(entry.imports);
      for (const name of needed) {
        const chunk = bundle[name];
        if (chunk?.type === 'chunk') for (const deeper of chunk.imports) needed.add(deeper);
      }
      // At the end, which leaves the order of evaluation as it was.
      for (const name of needed) if (!entry.imports.includes(name)) entry.code += `\nimport"./${name}";`;
    }
  },
  // The loader's copy of the settings code is harmless, since the settings themselves are on the global object.
  async writeBundle({ dir = '' }, bundle) {
    if (!bundle[loader]) return;
    const file = join(dir, loader);
    await build({
      ...{ entryPoints: [file], outfile: file, allowOverwrite: true, bundle: true, minify: true, format: 'esm' },
      plugins: [
        {
          name: 'keep-dynamic-imports',
          setup: (plugin) =>
            plugin.onResolve({ filter: /./ }, ({ kind }) =>
              kind === 'dynamic-import' ? { external: true } : undefined,
            ),
        },
      ],
    });
  },
});
