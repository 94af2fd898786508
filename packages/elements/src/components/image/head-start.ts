const longestHeadStart = 2000;

/** While a priority image is on its way, this is what lazy ones wait for. */
export let headStart: Promise<void> | undefined;

/**
 * Leaves the connection and the main thread to one image, for at most two seconds. Returns the function that ends this,
 * unless another image has the head start.
 */
export function giveHeadStart(): (() => void) | undefined {
  if (headStart) return undefined;
  let release: () => void;
  const own = new Promise<void>((resolve) => {
    release = resolve;
  });
  const timer = setTimeout(end, longestHeadStart);
  headStart = own;

  function end(): void {
    clearTimeout(timer);
    if (headStart === own) headStart = undefined;
    release();
  }
  return end;
}
