// Installs the dependencies when any is missing or at another version than the lock file's. It runs before they exist,
// so it is plain JavaScript and uses only Node.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const root = new URL('../', import.meta.url);

/** @typedef {{ version?: string, optional?: boolean, devOptional?: boolean, link?: boolean }} Package */

/** @type {(path: string) => { version?: string, packages?: Record<string, Package> }} */
const read = (path) => (existsSync(new URL(path, root)) ? JSON.parse(readFileSync(new URL(path, root), 'utf8')) : {});

const missing = Object.entries(read('package-lock.json').packages ?? {}).some(([path, locked]) => {
  if (!path.includes('node_modules') || locked.optional || locked.devOptional) return false;
  const { version } = read(`${path}/package.json`);
  return locked.link ? !existsSync(new URL(path, root)) : version !== locked.version;
});

if (missing) {
  console.log('Installing dependencies. This takes about a minute, once.');
  // Every binary that the project needs ships inside its package, so no install script has to run.
  const { status } = spawnSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', {
    cwd: root,
    stdio: 'inherit',
    shell: true,
  });
  process.exitCode = status ?? 1;
}
