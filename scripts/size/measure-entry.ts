import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/** Bundles an entry as an app would, and gzips each file on its own, as a server would. */
export async function measureEntry(entry: string): Promise<{ initial: number; onDemand: number }> {
  const { outputFiles, metafile } = await build({
    stdin: { contents: `export * from 'cld-elements/${entry}';`, resolveDir: process.cwd() },
    bundle: true,
    splitting: true,
    minify: true,
    legalComments: 'none',
    format: 'esm',
    outdir: 'size',
    write: false,
    metafile: true,
  });
  const initial = new Set(['size/stdin.js']);
  for (const file of initial) {
    for (const { path, kind } of metafile.outputs[file]?.imports ?? []) {
      if (kind === 'import-statement') initial.add(path);
    }
  }
  const sizes = { initial: 0, onDemand: 0 };
  for (const { path, contents } of outputFiles) {
    const key = [...initial].some((file) => path.replaceAll('\\', '/').endsWith(file)) ? 'initial' : 'onDemand';
    sizes[key] += gzipSync(contents, { level: 9 }).length;
  }
  return sizes;
}
