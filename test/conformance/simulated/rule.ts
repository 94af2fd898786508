// The one rule that no browser can check: under jsdom and happy-dom, every element upgrades and throws nothing.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { elements } from '../../support/manifest.js';

/** Node has its own of these, which a simulated DOM would not take. */
const replaced = ['Event', 'CustomEvent', 'EventTarget', 'AbortController', 'FormData', 'navigator'];

/** Makes a window's members global, as a test runner does, and then loads the library. */
export async function holdsUnder(window) {
  const names = new Set(replaced);
  for (let object = window; object !== Object.prototype && object; object = Object.getPrototypeOf(object)) {
    for (const name of Object.getOwnPropertyNames(object)) if (!(name in globalThis)) names.add(name);
  }
  for (const name of names) {
    const value = typeof window[name] === 'function' && /^[a-z]/.test(name) ? window[name].bind(window) : window[name];
    Object.defineProperty(globalThis, name, { value, configurable: true, writable: true });
  }

  const problems = [];
  for (const type of ['error', 'cld-error'])
    window.addEventListener(type, (event) => problems.push(event.error ?? event.detail));
  globalThis.fetch = async (url) => problems.push(`It fetched ${url}.`);
  const { document, customElements } = window;
  const eager =
    'cloud-name="acme" public-id="hat" items="a b" server="/api" loading="eager" priority controls autoplay';
  document.body.innerHTML = elements.map(({ tagName }) => `<${tagName} ${eager}></${tagName}>`).join('');
  await import('@cld-elements/elements');

  for (const { tagName, members } of elements) {
    it(`<${tagName}> upgrades, takes and gives its properties, and leaves, and throws nothing`, async () => {
      const made = document.body
        .appendChild(document.createElement('form'))
        .appendChild(document.createElement(tagName));
      for (const element of [document.querySelector(tagName), made]) {
        assert.ok(element instanceof customElements.get(tagName));
        await element.updateComplete;
        for (const { name, readonly } of members.filter(({ kind }) => kind === 'field')) {
          const value = element[name];
          if (!readonly) element[name] = value;
        }
        await element.updateComplete;
        element.remove();
        await element.updateComplete;
      }
      assert.deepEqual(problems.splice(0), []);
    });
  }
}
