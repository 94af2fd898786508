/** Calls back once the next frame has been drawn. A hidden tab draws none. */
export const afterPaint = (callback: () => void): unknown => requestAnimationFrame(() => setTimeout(callback));
