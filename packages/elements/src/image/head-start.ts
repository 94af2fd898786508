/** While a priority image is on its way, this is what lazy ones wait for. */
export let headStart: Promise<unknown> | undefined;

/** Leaves the connection to one image until it has arrived, for at most two seconds. */
export function giveHeadStart(img: HTMLImageElement): void {
  headStart ??= new Promise<unknown>((done) => {
    const timer = setTimeout(done, 2000);
    void img
      .decode()
      .catch(Boolean)
      .then(() => done(clearTimeout(timer)));
  }).then(() => (headStart = undefined));
}
