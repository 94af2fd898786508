import { join, relative } from 'node:path';
import * as esbuild from 'esbuild';
import * as vite from 'vite';

/** Splits a build's files into those that `main.js` loads at once and the rest. Each part has its code and its modules. */
function split(files) {
  const first = new Set(files.filter(({ name }) => name === 'main.js'));
  for (const { imports } of first) for (const file of files) if (imports.includes(file.name)) first.add(file);
  const sum = (part) => ({
    code: part.map(({ code }) => code).join('\n'),
    modules: part.flatMap(({ modules }) => modules).map((path) => path.replaceAll('\\', '/')),
  });
  return { initial: sum([...first]), later: sum(files.filter((file) => !first.has(file))) };
}

/** Each bundles a project's `main.js` as a user would, with React left out. With `write`, into `site/`. */
export const bundlers = {
  async esbuild({ folder }, write = false) {
    const {
      metafile,
      outputFiles = [],
      warnings,
    } = await esbuild.build({
      ...{
        absWorkingDir: folder,
        entryPoints: ['main.js'],
        outdir: 'site',
        external: ['react', 'vue'],
        logLevel: 'silent',
      },
      ...{ bundle: true, splitting: true, format: 'esm', metafile: true, write },
    });
    const files = Object.entries(metafile.outputs).map(([path, { imports, inputs }]) => ({
      name: relative('site', path),
      code: outputFiles.find((file) => file.path.endsWith(join('/', path)))?.text,
      imports: imports.filter(({ kind }) => kind === 'import-statement').map((each) => relative('site', each.path)),
      modules: Object.keys(inputs).filter((input) => inputs[input].bytesInOutput),
    }));
    return { ...split(files), warnings: warnings.map(({ text }) => text) };
  },

  async Vite({ folder }, write = false) {
    const warnings = [];
    const { output } = await vite.build({
      ...{ root: folder, configFile: false, logLevel: 'silent' },
      build: {
        ...{ outDir: 'site', minify: false, reportCompressedSize: false, write },
        rolldownOptions: {
          ...{ input: join(folder, 'main.js'), external: ['react', 'vue'], output: { entryFileNames: '[name].js' } },
          // Vite's React plugin drops the note on 'use client' too. The other is about this machine's speed.
          onLog: (_, { code, message }) => /MODULE_LEVEL_DIRECTIVE|TIMINGS/.test(code) || warnings.push(message),
        },
      },
    });
    const files = output.map(({ fileName, code, imports, modules }) => ({
      ...{ name: fileName, code, imports },
      modules: Object.keys(modules).filter((id) => modules[id].renderedLength),
    }));
    return { ...split(files), warnings };
  },
};
