import { build } from 'esbuild';

/** Bundles code against the peers' packages, as a production build would. */
export async function bundle(contents, external = []) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: 'test/bench' },
    ...{ bundle: true, minify: true, format: 'esm', legalComments: 'none', write: false, external },
    define: { 'process.env.NODE_ENV': '"production"' },
  });
  return outputFiles[0].text;
}
