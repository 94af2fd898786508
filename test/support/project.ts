import { execFile } from 'node:child_process';
import { mkdir, readdir, rm, writeFile } from 'node:fs/promises';
import { delimiter, dirname, join, resolve } from 'node:path';
import { scratch } from './browser.js';

/** The environment of a user's shell: nothing of this checkout's npm script, test runner or binaries. */
const shell = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(?!config_)|npm_config_local_prefix|NODE_(TEST|ENV)|CLOUDINARY_URL|INIT_CWD)/.test(name),
    ),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.endsWith(join('node_modules', '.bin')))
    .join(delimiter),
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_update_notifier: 'false',
  npm_config_fetch_retries: '5',
  NO_COLOR: '1',
};

/** The tarball that `scripts/pack.ts` made of `cld-elements`, `cld-elements-server` or `cld-elements-emulator`. */
export async function tarball(name = 'cld-elements') {
  const files = await readdir('.cache/packs');
  return resolve(
    '.cache/packs',
    files.find((file) => new RegExp(`^${name}-\\d`).test(file)),
  );
}

/** An empty folder outside the checkout, in which to do what a user does. */
export async function emptyProject() {
  const folder = await scratch();
  const project = {
    folder,
    env: shell,
    path: (...parts) => join(folder, ...parts),
    async write(files) {
      for (const [name, content] of Object.entries(files)) {
        await mkdir(dirname(join(folder, name)), { recursive: true });
        await writeFile(join(folder, name), content);
      }
    },
    /** Resolves to what a command prints, and rejects with that if it fails. */
    run: (command, args, env = {}) =>
      new Promise((done, reject) => {
        const options = { cwd: folder, env: { ...shell, ...env }, maxBuffer: 1e8, timeout: 900_000 };
        execFile(command, args, options, (error, stdout, stderr) =>
          error ? reject(new Error(`${error.message}\n${stdout}`)) : done({ stdout, stderr }),
        );
      }),
    install: (...what) => project.run('npm', ['install', '--ignore-scripts', '--include=dev', ...what]),
    remove: () => rm(folder, { recursive: true, force: true, maxRetries: 5 }),
  };
  await project.write({ 'package.json': '{ "private": true, "type": "module" }' });
  return project;
}
