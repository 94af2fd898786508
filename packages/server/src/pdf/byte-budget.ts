import { Deadline } from '@cld-elements/core';
import { clientLeft, Refusal, stopIfLeft } from '../refusal.js';

export interface BudgetOptions {
  /** How many bytes may be held at once. */
  capacity: number;
  /** How many may wait for room. */
  queueLength: number;
  /** How many milliseconds each of them waits. */
  patience: number;
}

/** A share of the budget. */
export interface Lease {
  /** Grows the share to this size if it is smaller, or throws a 503 when there is no room. */
  cover(bytes: number): void;
  /** Gives the share back. It can be called twice. */
  release(): void;
}

interface Waiter {
  bytes: number;
  admit(lease: Lease): void;
}

const busy = (): Refusal =>
  new Refusal(503, 'busy', 'The server is stamping other downloads. Try again shortly.').withHeader('retry-after', '5');

/** Bounds the memory of work under way: it is admitted while there is room, then queued briefly, then refused. */
export class ByteBudget {
  readonly #queue = new Set<Waiter>();
  #held = 0;

  constructor(private readonly options: BudgetOptions) {}

  /** Resolves when the bytes may be held. First come, first served, so that small files cannot starve a large one. */
  async reserve(bytes: number, signal: AbortSignal): Promise<Lease> {
    stopIfLeft(signal);
    if (this.#queue.size === 0 && this.#hasRoom(bytes)) return this.#lease(bytes);
    if (this.#queue.size >= this.options.queueLength) throw busy();

    const deadline = new Deadline(this.options.patience, signal);
    try {
      return await new Promise<Lease>((admit, reject) => {
        const waiter = { bytes, admit };
        this.#queue.add(waiter);
        deadline.signal.addEventListener('abort', () => {
          this.#queue.delete(waiter);
          reject(deadline.hasPassed ? busy() : clientLeft());
          this.#admitWaiters();
        });
      });
    } finally {
      deadline.end();
    }
  }

  /** Whoever is alone may pass the capacity, or a large file could never be served. */
  #hasRoom(bytes: number, own = 0): boolean {
    return this.#held === own || this.#held - own + bytes <= this.options.capacity;
  }

  #lease(bytes: number): Lease {
    let own = bytes;
    this.#held += own;
    return {
      cover: (needed) => {
        if (needed <= own) return;
        if (!this.#hasRoom(needed, own)) throw busy();
        this.#held += needed - own;
        own = needed;
      },
      release: () => {
        this.#held -= own;
        own = 0;
        this.#admitWaiters();
      },
    };
  }

  #admitWaiters(): void {
    for (const waiter of this.#queue) {
      if (!this.#hasRoom(waiter.bytes)) return;
      this.#queue.delete(waiter);
      waiter.admit(this.#lease(waiter.bytes));
    }
  }
}
