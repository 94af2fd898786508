import type { UserConfig } from 'vite';

export interface ModuleBuild {
  entries: string[];
  outDir: string;
  /** The packages that stay imports, so that an app shares its own copies. */
  dependencies: string[];
}

/** One file for each module, with the private packages among them, so that a bundler keeps only what is imported. */
export const moduleBuild = ({ entries, outDir, dependencies }: ModuleBuild): UserConfig => ({
  logLevel: 'warn',
  publicDir: false,
  build: {
    outDir,
    emptyOutDir: true,
    target: 'es2022',
    minify: false,
    sourcemap: true,
    lib: { entry: entries, formats: ['es'] },
    rolldownOptions: {
      external: (id) => id.startsWith('node:') || dependencies.some((name) => id === name || id.startsWith(`${name}/`)),
      // As package.json tells users' bundlers, which warn of a bare import of any other module.
      treeshake: { moduleSideEffects: (id) => /\/elements\/src\/.*\/(index|register)\.ts$/.test(id) },
      // With a file for each module, the wrappers' 'use client' is kept.
      onLog: (level, log, report) => (log.code === 'MODULE_LEVEL_DIRECTIVE' ? undefined : report(level, log)),
      output: { preserveModules: true, preserveModulesRoot: 'packages', entryFileNames: '[name].js' },
    },
  },
});
