import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort } from '../support/free-port.js';

/** WebDriver's code points for the keys that have names. */
const keys = {
  ...{ Backspace: '\ue003', Tab: '\ue004', Enter: '\ue006', Shift: '\ue008', Control: '\ue009', Alt: '\ue00a' },
  ...{ Escape: '\ue00c', PageUp: '\ue00e', PageDown: '\ue00f', End: '\ue010', Home: '\ue011' },
  ...{ ArrowLeft: '\ue012', ArrowUp: '\ue013', ArrowRight: '\ue014', ArrowDown: '\ue015', Delete: '\ue017' },
};

/** With no sound card, each player would try PulseAudio, ALSA and OpenAL in turn, on threads of its own. */
const silence = { GST_PLUGIN_FEATURE_RANK: 'fakeaudiosink:MAX' };

/**
 * Runs the tests in WebKitGTK's MiniBrowser, a new one for each file, and answers the runner's commands. The runner's
 * own WebDriver launcher can neither hold a key down nor size the viewport.
 */
export function webkitLauncher(proxy) {
  let driver, display, screen, base;
  const sessions = new Map();
  // Not WebDriver's `proxy` capability. WebKit reads past the end of its `noProxy` list, and may crash as it starts.
  const proxySettings = {
    http_proxy: `http://${proxy}`,
    https_proxy: `http://${proxy}`,
    no_proxy: 'localhost,127.0.0.1',
  };

  async function call(method, path, body?) {
    const response = await fetch(base + path, {
      method,
      body: body && JSON.stringify(body),
      signal: AbortSignal.timeout(60_000),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebDriver ${path}: ${value.error} ${value.message}`);
    return value;
  }
  const post = (id, path, body = {}) => call('POST', `/session/${sessions.get(id).sessionId}/${path}`, body);

  /** Resizes the window, and resolves to the page's size once that passes a test. The driver answers before then. */
  async function resize(id, width, height, hasArrived) {
    const measure = () => post(id, 'execute/sync', { script: 'return [innerWidth, innerHeight]', args: [] });
    await post(id, 'window/rect', { x: 0, y: 0, width, height });
    let size = await measure();
    for (let tries = 0; tries < 100 && !hasArrived(size); tries++) size = await sleep(20).then(measure);
    return size;
  }

  async function setViewport(id, { width, height }) {
    const session = sessions.get(id);
    if (!session.frame) {
      // The window starts 1024 pixels wide.
      const [inner, tall] = await resize(id, 1000, 800, ([across]) => across <= 1000);
      session.frame = [1000 - inner, 800 - tall];
    }
    await resize(id, width + session.frame[0], height + session.frame[1], (size) => `${size}` === `${width},${height}`);
  }

  /** The part of a Puppeteer page that the runner's commands use. */
  function getPage(id) {
    const perform = (type, ...actions) => post(id, 'actions', { actions: [{ type, id: type, actions }] });
    const [keyDown, keyUp] = ['keyDown', 'keyUp'].map((type) => (name) => ({ type, value: keys[name] ?? name }));
    const move = (x, y) => ({ type: 'pointerMove', duration: 0, x, y });
    const [down, up] = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }));
    return {
      setViewport: (size) => setViewport(id, size),
      keyboard: {
        type: (text) => perform('key', ...[...text].flatMap((letter) => [keyDown(letter), keyUp(letter)])),
        press: (name) => perform('key', keyDown(name), keyUp(name)),
        down: (name) => perform('key', keyDown(name)),
        up: (name) => perform('key', keyUp(name)),
      },
      mouse: {
        move: (x, y) => perform('pointer', move(x, y)),
        click: (x, y) => perform('pointer', move(x, y), down, up),
        down: () => perform('pointer', down),
        up: () => perform('pointer', up),
        reset: () =>
          call('DELETE', `/session/${sessions.get(id).sessionId}/actions`).then(() => perform('pointer', move(0, 0))),
      },
    };
  }

  /** Ends the driver's whole process group, which holds the browser and its helpers. */
  function quit() {
    if (driver?.pid && driver.exitCode === null && !driver.signalCode) process.kill(-driver.pid, 'SIGKILL');
    driver = undefined;
  }

  async function open(id, url) {
    quit();
    const port = await freePort();
    base = `http://127.0.0.1:${port}`;
    const env = {
      ...process.env,
      ...proxySettings,
      ...silence,
      DISPLAY: screen,
      NO_AT_BRIDGE: '1',
      LANG: 'en_US.UTF-8',
    };
    driver = spawn('WebKitWebDriver', [`--port=${port}`], { env, stdio: 'ignore', detached: true });
    await once(driver, 'spawn');
    for (let tries = 0; tries < 300 && !(await call('GET', '/status').catch(() => false)); tries++) await sleep(50);
    const alwaysMatch = {
      browserName: 'MiniBrowser',
      pageLoadStrategy: 'none',
      'webkitgtk:browserOptions': {
        args: ['--automation', '--autoplay-policy=allow', '--enable-mock-capture-devices=true'],
      },
    };
    sessions.set(id, { url, ...(await call('POST', '/session', { capabilities: { alwaysMatch } })) });
    await setViewport(id, { width: 800, height: 600 });
  }

  const launcher = {
    name: 'WebKit',
    type: 'puppeteer',
    getPage,
    async initialize() {
      // Without -noreset it restarts whenever a browser has quit, and turns away the next that comes too soon.
      display = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1600x1200x24', '-nolisten', 'tcp', '-noreset'], {
        stdio: ['ignore', 'pipe', 'ignore'],
      });
      await once(display, 'spawn');
      screen = `:${`${(await once(display.stdout, 'data'))[0]}`.trim()}`;
      process.once('exit', launcher.stop);
    },
    async startSession(id, url) {
      await open(id, url);
      await post(id, 'url', { url });
    },
    async stopSession(id) {
      sessions.delete(id);
      quit();
      return {};
    },
    isActive: (id) => sessions.has(id),
    getBrowserUrl: (id) => sessions.get(id)?.url,
    async stop() {
      quit();
      display?.kill();
    },
  };
  return launcher;
}
