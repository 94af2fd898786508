import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after } from 'node:test';
import { fileURLToPath } from 'node:url';
import { startEmulator, type Emulator, type EmulatorOptions } from '../index.js';

// Undone in reverse once the test file ends, so that a folder outlives whatever was started on it.
const undo: (() => unknown)[] = [];
after(async () => {
  for (const step of undo.reverse()) await step();
});

export async function scratchEmulator(options?: EmulatorOptions): Promise<Emulator> {
  const emulator = await startEmulator(options);
  undo.push(() => emulator.close());
  return emulator;
}

export async function scratchFolder(files: Record<string, Buffer | string> = {}): Promise<string> {
  const folder = await mkdtemp(join(tmpdir(), 'cld-emulator-test-'));
  undo.push(() => rm(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    await mkdir(dirname(join(folder, name)), { recursive: true });
    await writeFile(join(folder, name), content);
  }
  return folder;
}

/** A web server to fetch from. Resolves to its `host:port`. */
export async function scratchOrigin(listener: RequestListener): Promise<string> {
  const server = createServer(listener);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  undo.push(() => server.close().closeAllConnections());
  return `127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** Runs the command line in a child process, until it listens or exits. */
export async function scratchCli(args: string[], env: NodeJS.ProcessEnv = {}) {
  const script = fileURLToPath(new URL('../cli.ts', import.meta.url));
  const child = spawn(process.execPath, ['--import', 'tsx', script, ...args], { env: { ...process.env, ...env } });
  const exited = once(child, 'close').then(([code]) => code as number | null);
  const stop = (signal: NodeJS.Signals) => (child.kill(signal), exited);
  undo.push(() => stop('SIGTERM'));
  let output = '';
  const listening = new Promise<void>((resolve) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (text) => (output += text).includes('CLOUDINARY_URL') && resolve());
    }
  });
  await Promise.race([listening, exited]);
  return { url: /listening on (\S+)/.exec(output)?.[1] ?? '', cloudName: 'demo', output, exited, stop };
}
