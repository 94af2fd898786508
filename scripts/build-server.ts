// Builds packages/server/dist, with the part of core that the server uses inside it.
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import server from '../packages/server/package.json' with { type: 'json' };
import { emitDeclarations } from './build/declarations.js';
import { moduleBuild } from './build/modules.js';

process.chdir(fileURLToPath(new URL('../', import.meta.url)));

await build({
  configFile: false,
  ...moduleBuild({
    modules: ['packages/server/src/index.ts', 'packages/server/src/cli.ts'],
    outDir: 'packages/server/dist',
    dependencies: Object.keys(server.dependencies),
  }),
});
emitDeclarations('packages/server/tsconfig.build.json');
