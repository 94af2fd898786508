import type { ReactiveControllerHost } from '@lit/reactive-element';
import { loadCode, type CldError } from '@cld-elements/core';
import { refreshAll } from '../base/page.js';

/** A failure causes an update, which must not ask again at once. A later one does. */
const pauseAfterFailure = 1000;

/** Code that most pages never need, and that loads when an element first does. */
export class OnDemand<Module> {
  #module?: Module;
  #failure?: CldError;
  #failedAt = -Infinity;

  constructor(
    /** Completes "Could not load …". */
    private readonly what: string,
    private readonly importModule: () => Promise<Module>,
  ) {}

  get isLoaded(): boolean {
    return this.#module !== undefined;
  }

  get hasFailed(): boolean {
    return !this.#module && this.#failure !== undefined;
  }

  /** Resolves to the module. Each call is a new try. */
  async load(): Promise<Module> {
    this.#module = await loadCode(this.what, this.importModule);
    return this.#module;
  }

  /** For use in an update: the module if it is here. Otherwise it is fetched, and the host is updated again. */
  get(host: ReactiveControllerHost): Module | undefined {
    if (!this.#module && performance.now() - this.#failedAt > pauseAfterFailure) void this.#loadFor(host);
    return this.#module;
  }

  /** Like `get()`, for code that the host cannot do without. It throws once that has failed to load. */
  require(host: ReactiveControllerHost): Module | undefined {
    const module = this.get(host);
    if (this.hasFailed) throw this.#failure;
    return module;
  }

  async #loadFor(host: ReactiveControllerHost): Promise<void> {
    try {
      await this.load();
    } catch (error) {
      if (!this.#failure) addEventListener('online', () => this.#forgetFailure(), { once: true });
      this.#failure = error as CldError;
      this.#failedAt = performance.now();
    }
    host.requestUpdate();
  }

  #forgetFailure(): void {
    this.#failure = undefined;
    this.#failedAt = -Infinity;
    refreshAll();
  }
}
