import { chromeLauncher } from '@web/test-runner';
import { configFor, proxyPort } from './engine-config.js';

const { onPath } = await import('../../scripts/find-browser.ts');

const executablePath = process.env.FIREFOX_PATH ?? onPath(['firefox-esr', 'firefox']);
if (!executablePath) throw new Error('No Firefox was found. Install it, or set FIREFOX_PATH.');
const extraPrefsFirefox = {
  'network.proxy.type': 1,
  'network.proxy.http': '127.0.0.1',
  'network.proxy.http_port': proxyPort,
  'network.proxy.ssl': '127.0.0.1',
  'network.proxy.ssl_port': proxyPort,
  'network.proxy.failover_direct': false,
  'network.proxy.allow_bypass': false,
  'media.navigator.streams.fake': true,
  'media.navigator.permission.disabled': true,
  'media.autoplay.default': 0,
  // A headless window does not have the focus, and would fire no focus events.
  'focusmanager.testmode': true,
  // Without a sound card, a video with sound would not advance.
  'media.cubeb.force_null_context': true,
};
const launcher = chromeLauncher({ launchOptions: { browser: 'firefox', executablePath, extraPrefsFirefox, args: [] } });

// A picture-in-picture window takes the focus, and Firefox does not give it back to the next file's page.
const stopSession = launcher.stopSession.bind(launcher);
launcher.stopSession = (id) =>
  launcher
    .getPage(id)
    .bringToFront()
    .then(() => stopSession(id));

export default configFor(Object.assign(launcher, { name: 'Firefox' }));
