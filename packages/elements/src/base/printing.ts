/** While the page is being printed, nothing can wait for a scroll or a frame. The browser does wait for images. */
export let isPrinting = false;

globalThis.addEventListener?.('beforeprint', () => {
  isPrinting = true;
});
globalThis.addEventListener?.('afterprint', () => {
  isPrinting = false;
});

/** Calls back when `isPrinting` has just turned true. */
export function beforePrinting(callback: () => void): void {
  globalThis.addEventListener?.('beforeprint', callback);
}
