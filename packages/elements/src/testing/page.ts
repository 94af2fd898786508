import { setViewport } from '@web/test-runner-commands';
import { Assertion } from 'chai';
import { configure } from '../entries/configure.js';
import { page } from '../base/page.js';
import { cloud, clearFaults, requests } from './cloud.js';

const mounted = [];

// The runner serializes the two sides of a failed assertion, and never finishes with an element that Lit has rendered.
const { assert } = Assertion.prototype;
Assertion.prototype.assert = function (...args) {
  try {
    assert.apply(this, args);
  } catch (error) {
    for (const side of ['actual', 'expected']) {
      if ([error[side]].flat(2).some((value) => value instanceof Node)) error[side] = `${error[side]}`;
    }
    throw error;
  }
};

/** Adds markup to the page until the test ends, and returns its first `cld-` element or the given one. */
export function mount(markup, selector?) {
  const box = document.createElement('div');
  box.innerHTML = markup;
  document.body.append(box);
  mounted.push(box);
  return selector
    ? box.querySelector(selector)
    : [...box.querySelectorAll('*')].find((e) => e.localName.startsWith('cld-'));
}

/** Resolves to the first truthy result of `check`. */
export async function until(check, what = `${check}`) {
  for (const deadline = performance.now() + 15_000; performance.now() < deadline;) {
    const result = await check();
    if (result) return result;
    await new Promise((resolve) => realTimeout(resolve, 10));
  }
  throw new Error(`Never became true: ${what}`);
}
const realTimeout = window.setTimeout.bind(window);
const realClearTimeout = window.clearTimeout.bind(window);

/** The timers of up to a second that are running. Those are debounces and first retries, where longer ones are limits. */
const briefTimers = new Set();

function trackedTimeout(callback, ms, ...rest) {
  const id = realTimeout(() => (briefTimers.delete(id), callback(...rest)), ms);
  if (!(ms > 1000)) briefTimers.add(id);
  return id;
}
window.setTimeout = trackedTimeout;
window.clearTimeout = (id) => (briefTimers.delete(id), realClearTimeout(id));

/** For a test about what is drawn in a frame. To test that nothing happens, use `quiet()`. */
export async function frames(count) {
  while (count--) await new Promise(requestAnimationFrame);
}

/**
 * Resolves when all that has been set in motion has had its turn, for a test that nothing came of it: observers have
 * reported, the timers that were then running have fired, and a request that was made afterwards has been answered.
 */
export async function quiet() {
  await frames(3);
  const running = [...briefTimers];
  await until(() => !running.some((id) => briefTimers.has(id)), 'the timers have fired');
  await frames(2);
  await requests('a round trip');
}

export const next = (target, type): Promise<CustomEvent> =>
  new Promise((resolve) => target.addEventListener(type, resolve, { once: true }));

/** Resolves on the event, and rejects with the reason on `cld-error`. */
export const nextOrError = (element, type) =>
  Promise.race([
    next(element, type),
    next(element, 'cld-error').then(({ detail }) => Promise.reject(new Error(detail.message))),
  ]);

export const loaded = (element) => nextOrError(element, 'cld-load');

export const failure = async (element) => (await next(element, 'cld-error')).detail;

/** A list that fills with the details of every such event. */
export function record(target, type) {
  const details = [];
  target.addEventListener(type, (event) => details.push(event.detail));
  return details;
}

export const part = (element, name) => element.shadowRoot.querySelector(`[part~="${name}"]`);
export const parts = (element, name) => [...element.shadowRoot.querySelectorAll(`[part~="${name}"]`)];

const pixelRatio = Object.getOwnPropertyDescriptor(window, 'devicePixelRatio');
export const setPixelRatio = (value) =>
  Object.defineProperty(window, 'devicePixelRatio', { value, configurable: true });

/** Runs timers of `from` ms and more `factor` times as fast until the test ends, and lists the delays asked for. */
export function hurryTimers(factor = 50, from = 300) {
  const delays = [];
  window.setTimeout = (callback, ms, ...rest) => {
    // The test runner gives a key press or a click 20 seconds to be answered, and keeps them.
    if (!(ms >= from) || new Error().stack.includes('/__web-dev-server__'))
      return trackedTimeout(callback, ms, ...rest);
    delays.push(ms);
    return trackedTimeout(callback, ms / factor, ...rest);
  };
  return delays;
}

beforeEach(() => {
  configure({ cloudName: cloud.cloudName, deliveryBase: cloud.deliveryBase, apiBase: cloud.apiBase });
});

afterEach(async () => {
  for (const box of mounted.splice(0)) box.remove();
  page.settings = {};
  localStorage.clear();
  page.strings = undefined;
  window.setTimeout = trackedTimeout;
  Object.defineProperty(window, 'devicePixelRatio', pixelRatio);
  document.documentElement.lang = 'en';
  scrollTo(0, 0);
  if (innerWidth !== 800) await setViewport({ width: 800, height: 600 });
  await clearFaults();
});
