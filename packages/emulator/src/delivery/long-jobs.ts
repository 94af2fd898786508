import { Refusal } from '../refusal.js';
import { Slots } from '../scheduling.js';

const FAILURE_KEPT_MS = 60_000;

/** Renderings that may outlast the request that starts them. They queue apart, so that images never wait for them. */
export class LongJobs {
  readonly #jobs = new Map<string, Promise<unknown>>();
  readonly #slots: Slots;

  constructor(
    concurrency: number,
    private readonly waitMs: number,
  ) {
    this.#slots = new Slots(concurrency);
  }

  /** Starts the job unless it is under way, and waits for it. A wait that runs out is a 423, and the job goes on. */
  async follow(name: string, task: () => Promise<void>): Promise<void> {
    const job = this.#jobs.get(name) ?? this.#start(name, task);
    let timer: NodeJS.Timeout | undefined;
    const timeout = new Promise<'late'>((resolve) => {
      timer = setTimeout(resolve, this.waitMs, 'late');
    });
    const outcome = await Promise.race([job, timeout])
      .catch((error: unknown) => {
        this.#forget(name, job);
        throw error;
      })
      .finally(() => clearTimeout(timer));
    if (outcome === 'late') throw new Refusal(423, 'Resource is still processing');
  }

  /** Resolves once every job has ended, one way or the other. */
  async idle(): Promise<void> {
    await Promise.allSettled(this.#jobs.values());
  }

  #start(name: string, task: () => Promise<void>): Promise<unknown> {
    const job = this.#slots.run(task);
    this.#jobs.set(name, job);
    job.then(
      () => this.#forget(name, job),
      // Kept for the next request, which would otherwise start the job again and get 423 for ever.
      () => setTimeout(() => this.#forget(name, job), FAILURE_KEPT_MS).unref(),
    );
    return job;
  }

  #forget(name: string, job: Promise<unknown>): void {
    if (this.#jobs.get(name) === job) this.#jobs.delete(name);
  }
}
