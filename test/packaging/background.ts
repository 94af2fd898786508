import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { until } from '../support/browser.js';

/** Starts a Node script in a project, and resolves once it has printed the address that it listens on. */
export async function inBackground(project, args, env = {}) {
  const child = spawn(process.execPath, args, { cwd: project.folder, env: { ...project.env, ...env } });
  const exited = once(child, 'exit');
  const stop = () => (child.kill(), exited);
  let printed = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (printed += text));
  try {
    const url = await until(() => {
      if (child.exitCode != null) throw new Error(`It ended at once:\n${printed}`);
      return /(http:\/\/127\.0\.0\.1:\d+)\n/.exec(printed)?.[1];
    }, 120);
    return { url, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
