// Every tag takes only the keys that it uses, and leaves Space as it was after a mouse click.
import { expect } from 'chai';
import { until } from '../../packages/elements/src/testing/page.js';
import { deep, tags } from './harness.js';

/** Whether a key reaches the page unhandled. */
function passes(target, init) {
  let hasArrived = false;
  document.addEventListener('keydown', () => (hasArrived = true), { once: true });
  const event = new KeyboardEvent('keydown', { bubbles: true, composed: true, cancelable: true, ...init });
  return target.dispatchEvent(event) && hasArrived;
}

const usualShortcuts = [
  ' ',
  'k',
  'f',
  'm',
  '1',
  '+',
  'Home',
  'End',
  'PageDown',
  'ArrowLeft',
  'ArrowRight',
  'ArrowDown',
];
const unused = [
  ...['q', 'Escape', 'Tab', 'F2', 'Backspace', '/'].map((key) => ({ key })),
  ...['ctrlKey', 'altKey', 'metaKey'].flatMap((modifier) => usualShortcuts.map((key) => ({ key, [modifier]: true }))),
];

const shown = (element, selector) =>
  deep(element.shadowRoot).filter((node) => node.matches(selector) && node.checkVisibility());

for (const { tagName, subject, working } of tags) {
  describe(`<${tagName}> keys`, () => {
    it('leaves to the page the keys that it does not use, and all keys while the user types', async () => {
      const element = await working();
      for (const target of [element, ...shown(element, 'button, a, input, select, [tabindex]')]) {
        expect(
          unused.filter((init) => !passes(target, init)),
          target.outerHTML,
        ).to.eql([]);
      }
      element.innerHTML = '<input><textarea></textarea><p contenteditable></p>';
      for (const field of [...element.children, ...shown(element, ':read-write')]) {
        expect(
          usualShortcuts.filter((key) => !passes(field, { key })),
          field.outerHTML,
        ).to.eql([]);
      }
    });

    for (const [name, keys] of Object.entries(subject.keys ?? {})) {
      it(`marks as handled the keys that it uses on its ${name}`, async () => {
        const element = await working();
        const target = element.shadowRoot.querySelector(`[part~=${name}]`);
        for (const key of keys) await until(() => !passes(target, { key }), `${key} is handled`);
      });
    }

    it('keeps the focus on a button that a key has pressed, and not on one that the mouse has', async () => {
      const element = await working();
      // The novel's one button for all of its stage is where Space belongs.
      for (const button of shown(element, 'button:enabled:not([part=advance])')) {
        button.addEventListener('click', (event) => event.stopImmediatePropagation(), true);
        const keepsFocus = [0, 1].map((detail) => {
          button.focus();
          button.dispatchEvent(new MouseEvent('click', { bubbles: true, composed: true, detail }));
          return button.getRootNode().activeElement === button;
        });
        expect(keepsFocus, button.outerHTML).to.eql([true, false]);
        // A dialog around it must still hear Escape. A player's control has the player for that.
        if (!element.playerState) expect(document.activeElement).to.equal(element);
      }
    });
  });
}
