import { demoAccount } from './browser.js';
import { touchDrag } from './touch.js';

async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

/** Presses Tab until the focus is on this element, as someone with no pointer has to. */
export async function tabTo(locator) {
  const element = await locator.elementHandle();
  const { keyboard } = locator.page();
  for (let presses = 0; presses < 200; presses++) {
    if (await element.evaluate((node) => node.getRootNode().activeElement === node)) return;
    await keyboard.press('Tab');
  }
  throw new Error(`Tab never reaches ${locator}.`);
}

/** The ways to work a page. `drag` also takes the key that does the same. */
const allWays = [
  {
    name: 'with a mouse',
    device: {},
    press: (locator) => locator.click(),
    async drag(from, to) {
      const { mouse } = from.page();
      await from.hover();
      await mouse.down();
      await mouse.move(...(await middleOf(to)), { steps: 8 });
      await mouse.up();
    },
  },
  {
    name: 'by touch',
    device: { viewport: { width: 390, height: 800 }, hasTouch: true, isMobile: true },
    press: (locator) => locator.tap(),
    async drag(from, to) {
      await from.scrollIntoViewIfNeeded();
      const [[x, y], [toX, toY]] = [await middleOf(from), await middleOf(to)];
      await touchDrag(from.page(), [[x, y, toX - x, toY - y]], { rests: true });
    },
  },
  {
    name: 'by keyboard alone',
    device: {},
    async press(locator) {
      await tabTo(locator);
      const isField = await locator.evaluate((node) => node.matches(':read-write'));
      if (!isField) await locator.page().keyboard.press('Enter');
    },
    async drag(from, to, key) {
      await tabTo(from);
      await from.page().keyboard.press(key);
    },
  },
];

/** The kind of account changes what is requested, and not how a page is worked. */
export const ways = demoAccount ? allWays.slice(0, 1) : allWays;

export const [byMouse, byTouch] = allWays;
