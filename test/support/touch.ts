import { setTimeout as sleep } from 'node:timers/promises';

/** Moves real fingers, each given as `[x, y, dx, dy]`. */
export async function touchDrag(page, fingers, { rests = false } = {}) {
  const session = await page.context().newCDPSession(page);
  for (let step = 0; step <= 8; step++) {
    const touchPoints = fingers.map(([x, y, dx, dy], id) => ({ id, x: x + (dx * step) / 8, y: y + (dy * step) / 8 }));
    await session.send('Input.dispatchTouchEvent', { type: step ? 'touchMove' : 'touchStart', touchPoints });
  }
  // The fingers rest before they lift. Chromium would otherwise take the next tap as the end of a fling.
  if (rests) await sleep(150);
  await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
}
