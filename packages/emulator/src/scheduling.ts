type Task<T> = () => Promise<T>;

/** Lets a fixed number of tasks run at a time, in order of arrival. */
export class Slots {
  #free: number;
  readonly #waiting: (() => void)[] = [];

  constructor(count: number) {
    this.#free = count;
  }

  async run<T>(task: Task<T>): Promise<T> {
    if (this.#free > 0) this.#free--;
    else await new Promise<void>((resolve) => this.#waiting.push(resolve));
    try {
      return await task();
    } finally {
      const next = this.#waiting.shift();
      if (next) next();
      else this.#free++;
    }
  }
}

/** Runs tasks that share a key one after another. */
export class Turns {
  readonly #last = new Map<string, Promise<unknown>>();

  async run<T>(key: string, task: Task<T>): Promise<T> {
    const turn = (this.#last.get(key) ?? Promise.resolve()).then(task, task);
    this.#last.set(key, turn);
    try {
      return await turn;
    } finally {
      if (this.#last.get(key) === turn) this.#last.delete(key);
    }
  }
}

/** Gives all who ask for a key while its task runs the result of that one run. */
export class SharedRuns<T> {
  readonly #running = new Map<string, Promise<T>>();

  run(key: string, task: Task<T>): Promise<T> {
    const run = this.#running.get(key) ?? task().finally(() => this.#running.delete(key));
    this.#running.set(key, run);
    return run;
  }
}
