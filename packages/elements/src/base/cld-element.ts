import { ReactiveElement } from '@lit/reactive-element';
import { toCldError, type CldError } from '@cld-elements/core';
import { page } from './page.js';
import { emit } from './events.js';

export type LoadState = 'idle' | 'loading' | 'processing' | 'ready' | 'failed';

/** What every element shares: a load state, and failures that become events. */
export class CldElement extends ReactiveElement {
  // Starting a request changes the state, so a second update is by design and not worth Lit's warning.
  static override enabledWarnings = [];

  /** @internal */
  protected readonly internals = this.attachInternals();

  #state: LoadState = 'idle';
  #error?: CldError;

  /** How far loading has come. Each value but `idle` can be styled with `:state()`. */
  get state(): LoadState {
    return this.#state;
  }

  /** Why the element failed, while it has. */
  get error(): CldError | undefined {
    return this.#error;
  }

  /** @internal */
  setState(state: LoadState): void {
    if (state === this.#state) return;
    this.internals.states.delete(this.#state);
    this.internals.states.add((this.#state = state));
    this.#error = undefined;
    this.requestUpdate();
  }

  /**
   * Enters the failed state and fires `cld-error`, once for each cause.
   * @internal
   */
  fail(thrown: unknown): void {
    const error = toCldError(thrown);
    const { code, message, status } = error;
    if (message === this.#error?.message) return;
    this.setState('failed');
    this.#error = error;
    this.requestUpdate();
    emit(this, 'cld-error', { code, message, status });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    page.elements.add(this);
    // It may have moved under another context or language.
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    page.elements.delete(this);
    // An update runs after a move has finished, so it can tell one from a removal.
    this.requestUpdate();
  }

  protected override scheduleUpdate(): void | Promise<void> {
    try {
      this.performUpdate();
    } catch (error) {
      this.fail(error);
    }
  }
}
