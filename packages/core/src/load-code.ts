import { CldError } from './error.js';

const loaded = new Set<string>();

/**
 * Many browsers never try again an import that has failed, so none is tried while it is bound to. A page on this machine,
 * or with a service worker, can load its code with no network.
 */
async function checkConnection(): Promise<void> {
  const { onLine = true, serviceWorker } = globalThis.navigator ?? {};
  if (!onLine && !serviceWorker?.controller) await fetch('', { method: 'HEAD', cache: 'no-store' });
}

/** Imports code on demand, and fails as any other download does. `what` completes "Could not load …". */
export async function loadCode<Module>(what: string, importModule: () => Promise<Module>): Promise<Module> {
  try {
    // A bundler may have put the code into the same file, or a loader of its own in the import's place.
    const isDownload = !loaded.has(what) && `${importModule}`.includes('import(');
    if (isDownload) await checkConnection();
    const module = await importModule();
    loaded.add(what);
    return module;
  } catch {
    throw new CldError('network', `Could not load ${what}. Check the connection.`);
  }
}
