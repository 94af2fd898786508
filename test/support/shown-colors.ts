import sharp from 'sharp';

const names = { 100: 'red', '010': 'green', '001': 'blue', 110: 'yellow', 101: 'magenta', '011': 'cyan', 111: 'white' };

/** The colours that a user sees in an element's four quarters, in reading order. */
export async function shownColors(locator) {
  const picture = sharp(await locator.screenshot({ timeout: 120_000 })).removeAlpha();
  const { data, info } = await picture.raw().toBuffer({ resolveWithObject: true });
  return [0.25, 0.75]
    .flatMap((y) => [0.25, 0.75].map((x) => Math.floor(y * info.height) * info.width + Math.floor(x * info.width)))
    .map((at) => [...data.subarray(at * 3, at * 3 + 3)].map((value) => (value > 200 ? 1 : value < 55 ? 0 : '?')))
    .map((bits) => names[bits.join('')] ?? 'other')
    .join(' ');
}

/** How the test cloud's `wide` looks. */
export const quadrantColors = 'red green blue yellow';
