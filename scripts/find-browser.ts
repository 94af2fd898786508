import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export interface Browser {
  executablePath: string;
  args: string[];
  /** The packaged browser is Chromium's headless shell. */
  headless: true | 'shell';
}

const commands = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];

/** The first of these commands that is on the `PATH`. */
export const onPath = (names: string[]): string | undefined =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find((path) => existsSync(path));

const usualPlaces = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge',
  ...[process.env.PROGRAMFILES, process.env['PROGRAMFILES(X86)'], process.env.LOCALAPPDATA].flatMap((folder) =>
    folder
      ? [join(folder, 'Google/Chrome/Application/chrome.exe'), join(folder, 'Microsoft/Edge/Application/msedge.exe')]
      : [],
  ),
];

const args = [
  // No name but localhost resolves, so that neither a test nor the browser itself can reach an outside host.
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

async function packagedBrowser(): Promise<Browser> {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('No Chrome, Chromium or Edge was found. Install one, or set CHROME_PATH to its executable.');
  }
  console.warn(
    "Using a third party's copy of Chromium, from the npm package @sparticuz/chromium. For Debian's build, run " +
      '"apt-get install chromium". For any other Chrome or Chromium, set CHROME_PATH.',
  );
  // The package unpacks its own copy of libnss3 only when it believes that it runs on AWS Lambda.
  process.env.AWS_EXECUTION_ENV ??= 'AWS_Lambda_nodejs20.x';
  const { default: chromium } = await import('@sparticuz/chromium');
  return { executablePath: await chromium.executablePath(), args, headless: 'shell' };
}

/** `CHROME_PATH`, then the usual places, then the Chromium in an npm package. `CHROME_PATH=packaged` goes straight to it. */
export async function findBrowser(): Promise<Browser> {
  const chosen = process.env.CHROME_PATH;
  if (chosen === 'packaged') return packagedBrowser();
  if (chosen && !existsSync(chosen)) throw new Error(`CHROME_PATH is "${chosen}", and there is no such file.`);
  const executablePath = chosen || onPath(commands) || usualPlaces.find((path) => existsSync(path));
  return executablePath ? { executablePath, args, headless: true } : packagedBrowser();
}
