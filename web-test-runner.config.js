import { esbuildPlugin } from '@web/dev-server-esbuild';
import { chromeLauncher } from '@web/test-runner';
import {
  emulateMediaPlugin,
  sendKeysPlugin,
  sendMousePlugin,
  setViewportPlugin,
} from '@web/test-runner-commands/plugins';
import { build } from 'esbuild';
import { register } from 'tsx/esm/api';

register();
const { findBrowser } = await import('./scripts/find-browser.ts');
const { startTestCloud } = await import('./test/support/test-cloud.ts');
const { addTestVideos } = await import('./test/support/test-videos.ts');
const { addTestPdfs } = await import('./test/support/test-pdfs.ts');
const { testServer } = await import('./test/support/test-server.ts');

const browser = await findBrowser();
const emulator = await startTestCloud();
await addTestVideos(emulator);
await addTestPdfs(emulator);
const { url, cloudName, deliveryBase, apiBase, apiKey } = emulator;

/** Serves a package as one module, as a bundler would, for those whose own dependencies are CommonJS. */
const bundled = (name) => ({
  name: `bundled ${name}`,
  resolveImport: ({ source }) => (source === name ? `/bundled/${name}.js` : undefined),
  async serve({ path }) {
    if (path !== `/bundled/${name}.js`) return;
    const stdin = { contents: `export * from '${name}'`, resolveDir: '.' };
    return (await build({ stdin, bundle: true, format: 'esm', write: false })).outputFiles[0].text;
  },
});

export default {
  files: ['packages/elements/src/**/*.test.ts', 'test/conformance/*.test.ts'],
  nodeResolve: { exportConditions: ['browser', 'production'] },
  // A page in the background gets no frames, no intersections and no key presses.
  concurrency: 1,
  testsFinishTimeout: 400_000,
  testFramework: { config: { timeout: 20_000 } },
  filterBrowserLogs: ({ args }) => !/^<(cld|my)-/.test(args[0]),
  browsers: [
    chromeLauncher({
      launchOptions: {
        ...browser,
        args: [
          ...browser.args,
          '--js-flags=--expose-gc',
          '--use-fake-device-for-media-stream',
          '--use-fake-ui-for-media-stream',
          '--autoplay-policy=no-user-gesture-required',
        ],
      },
    }),
  ],
  middleware: [testServer(emulator)],
  plugins: [
    esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' }),
    bundled('@cantoo/pdf-lib'),
    emulateMediaPlugin(),
    sendKeysPlugin(),
    sendMousePlugin(),
    setViewportPlugin(),
    { name: 'emulator', serverStop: () => emulator.close() },
  ],
  // Tests look up what was fetched, and by default the browser lists only the first 250 files.
  testRunnerHtml: (framework) => `<!doctype html>
    <html lang="en">
      <head><meta charset="utf-8"></head>
      <body style="margin: 0">
        <script>performance.setResourceTimingBufferSize(100000)</script>
        <script>window.testCloud = ${JSON.stringify({ url, cloudName, deliveryBase, apiBase, apiKey })}</script>
        <script type="module" src="${framework}"></script>
      </body>
    </html>`,
};
