/** While a priority image is on its way, this is what lazy ones wait for. */
export let headStart: Promise<unknown> | undefined;

/**
 * Leaves the connection and the main thread to one image, for at most two seconds. Returns the function that ends this,
 * unless another image has the head start.
 */
export function giveHeadStart(): (() => void) | undefined {
  let end;
  headStart ??= new Promise<unknown>((done) => {
    const timer = setTimeout(done, 2000);
    end = (): void => done(clearTimeout(timer));
  }).then(() => (headStart = undefined));
  return end;
}
