import { readdirSync } from 'node:fs';
import type { UserConfig } from 'vite';

export interface ModuleBuild {
  /** The source files to build, from the root of the repository. Each becomes a file of its own. */
  modules: string[];
  outDir: string;
  /** The packages that stay imports, so that an app shares its own copies. */
  dependencies: string[];
  /** Source files that become one file together, by that file's name. */
  shared?: Record<string, string[]>;
}

/** A package's source files, without its tests. */
export function sourcesOf(folder: string): string[] {
  const paths = readdirSync(folder, { recursive: true }).map((file) => `${folder}/${file}`.replaceAll('\\', '/'));
  return paths.filter((path) => path.endsWith('.ts') && !/\.(test|d)\.ts$|\/testing\//.test(path));
}

/** Modules for a bundler or for Node, with the private packages among them. Users keep only what they import. */
export function moduleBuild({ modules, outDir, dependencies, shared = {} }: ModuleBuild): UserConfig {
  const sharedPaths = Object.values(shared).flat();
  const ownFiles = modules.filter((path) => !sharedPaths.includes(path));
  const entry = Object.fromEntries(ownFiles.map((path) => [path.replace(/^packages\/|\.ts$/g, ''), path]));
  const groups = Object.entries(shared).map(([name, paths]) => ({
    name,
    test: (id: string) => paths.some((path) => id.endsWith(path)),
  }));
  return {
    logLevel: 'warn',
    publicDir: false,
    build: {
      outDir,
      emptyOutDir: true,
      target: 'es2022',
      minify: false,
      sourcemap: true,
      lib: { entry, formats: ['es'] },
      rolldownOptions: {
        external: (id) =>
          id.startsWith('node:') || dependencies.some((name) => id === name || id.startsWith(`${name}/`)),
        preserveEntrySignatures: 'allow-extension',
        // As package.json tells users' bundlers, which warn of a bare import of any other module. A constant that was
        // inlined would leave one behind.
        treeshake: { moduleSideEffects: (id) => /\/elements\/src\/.*\/(index|register)\.ts$/.test(id) },
        optimization: { inlineConst: false },
        // With a file for each wrapper, its 'use client' is kept.
        onLog: (level, log, report) => (log.code === 'MODULE_LEVEL_DIRECTIVE' ? undefined : report(level, log)),
        output: {
          entryFileNames: '[name].js',
          chunkFileNames: 'shared/[name].js',
          minifyInternalExports: false,
          codeSplitting: groups.length === 0 || { groups, includeDependenciesRecursively: false },
        },
      },
    },
  };
}
