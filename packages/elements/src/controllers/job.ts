/** Work that is named by its inputs, and so has to start again when they change. */
export class Job {
  /** What is running or has finished. Empty when there is nothing to do. */
  name = '';

  #controller = new AbortController();

  /** It aborts when the name changes. */
  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  /** Returns whether that is a change, in which case the earlier work has been aborted. */
  rename(name: string): boolean {
    if (name === this.name) return false;
    this.name = name;
    this.#controller.abort();
    this.#controller = new AbortController();
    return true;
  }
}
