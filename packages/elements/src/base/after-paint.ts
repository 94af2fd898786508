/** Calls back once the next frame has been drawn. A hidden tab draws none. */
export function afterPaint(callback: () => void): void {
  requestAnimationFrame(() => setTimeout(callback));
}
