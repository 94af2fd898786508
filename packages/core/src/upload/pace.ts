/** The speed is that of the last few seconds, and is given only once it has been watched for one. */
const memory = 5000;
const leastSpan = 1000;

interface Sample {
  /** In milliseconds. */
  time: number;
  loaded: number;
}

/** How fast one transfer goes. */
export class Pace {
  #samples: Sample[] = [];

  note(loaded: number, time: number): void {
    // A chunk that is sent again takes its bytes back, which says nothing of the line.
    const hasGoneBack = loaded < (this.#samples.at(-1)?.loaded ?? 0);
    const recent = this.#samples.findIndex((sample) => time - sample.time < memory);
    // One older sample stays, so that rare reports still span some time.
    const kept = recent < 0 ? this.#samples.slice(-1) : this.#samples.slice(Math.max(0, recent - 1));
    this.#samples = [...(hasGoneBack ? [] : kept), { time, loaded }];
  }

  get bytesPerSecond(): number | undefined {
    const first = this.#samples[0];
    const last = this.#samples.at(-1);
    if (!first || !last || last.time - first.time < leastSpan || last.loaded === first.loaded) return undefined;
    return ((last.loaded - first.loaded) / (last.time - first.time)) * 1000;
  }
}
