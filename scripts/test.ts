// Runs Node's test runner over the given files, and the *.test.ts files in the given folders. Node 20 cannot expand such a pattern itself.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';

const testsIn = (folder: string): string[] =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.test.ts') && !name.includes('node_modules'))
    .map((name) => join(folder, name));

const files = process.argv.slice(2).flatMap((path) => (path.endsWith('.test.ts') ? path : testsIn(path)));
if (!files.length) throw new Error(`No tests in ${process.argv.slice(2).join(', ')}.`);

const flags = ['--import', 'tsx', '--test', '--test-reporter=spec', '--test-concurrency=2'];
process.exitCode = spawnSync(process.execPath, [...flags, ...files.sort()], { stdio: 'inherit' }).status ?? 1;
