import { afterPaint } from '../base/after-paint.js';

/** While a priority image is on its way, this is what lazy ones wait for. */
export let headStart: Promise<unknown> | undefined;

/** Leaves the connection and the main thread to one image until it has been painted, for at most two seconds. */
export function giveHeadStart(img: HTMLImageElement): void {
  headStart ??= new Promise<unknown>((done) => {
    const timer = setTimeout(done, 2000);
    const end = (): void => done(clearTimeout(timer));
    img.decode().then(() => afterPaint(end), end);
  }).then(() => (headStart = undefined));
}
