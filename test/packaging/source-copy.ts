import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { cp } from 'node:fs/promises';
import { emptyProject } from '../support/project.js';

/** A project that holds what a commit of the checkout would, with its uncommitted changes. */
export async function sourceCopy() {
  const listed = execFileSync('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], {
    encoding: 'utf8',
  });
  const copy = await emptyProject();
  for (const file of listed.split('\0').filter(existsSync)) await cp(file, copy.path(file));
  return copy;
}
