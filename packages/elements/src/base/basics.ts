import type { ReactiveElement } from '@lit/reactive-element';
import { toCldError, type CldError } from '@cld-elements/core';
import type { AbstractConstructor } from './constructor.js';
import { emit, emitError } from './events.js';
import { page } from './page.js';
import { isSimulated } from './simulated.js';

export type LoadState = 'idle' | 'loading' | 'processing' | 'ready' | 'failed';

export declare class Basics {
  /** How far loading has come. Each value but `idle` can be styled with `:state()`. */
  get state(): LoadState;
  /** Why the element failed, while it has. */
  get error(): CldError | undefined;
  /** @internal */
  readonly internals: ElementInternals;
  /** @internal */
  setState(state: LoadState): void;
  /** @internal */
  toggleState(name: string, isOn: boolean): void;
  /** @internal */
  succeed(url: string): void;
  /** @internal */
  fail(thrown: unknown): void;
  /** @internal */
  afterUpdate(callback: () => void): void;
}

/** Any of the library's elements, as a controller sees it. */
export type Host = ReactiveElement & Basics;

/** What every element shares: a load state, failures that become events, and a place in the page's list. */
export function withBasics<Base extends AbstractConstructor>(base: Base): Base & AbstractConstructor<Basics> {
  abstract class BasicElement extends base implements Basics {
    // Measuring, or starting a request, may need a second update. That is by design and not worth Lit's warning.
    static enabledWarnings = [];

    readonly internals = isSimulated ? ({ states: new Set() } as ElementInternals) : this.attachInternals();

    #state: LoadState = 'idle';
    #error?: CldError;
    /** While an update runs, what waits for its end. */
    #deferred?: (() => void)[];
    #lastUpdateThrew = false;

    get state(): LoadState {
      return this.#state;
    }

    get error(): CldError | undefined {
      return this.#error;
    }

    setState(state: LoadState): void {
      if (state === this.#state) return;
      this.toggleState(this.#state, false);
      this.toggleState(state, true);
      this.#state = state;
      this.#error = undefined;
      this.requestUpdate();
    }

    /** Turns a `:state()` on or off. */
    toggleState(name: string, isOn: boolean): void {
      if (isOn) this.internals.states.add(name);
      else this.internals.states.delete(name);
    }

    /** Enters the ready state and fires `cld-load`. */
    succeed(url: string): void {
      this.setState('ready');
      this.afterUpdate(() => emit(this, 'cld-load', { url }));
    }

    /** Enters the failed state and fires `cld-error`, once for each cause. */
    fail(thrown: unknown): void {
      const error = toCldError(thrown);
      // An element that has been removed has left its context too, which is no mistake.
      const isLeaving = !this.isConnected && error.code === 'missing-cloud-name';
      if (isLeaving || error.message === this.#error?.message) return;
      this.setState('failed');
      this.#error = error;
      this.requestUpdate();
      this.afterUpdate(() => emitError(this, error));
    }

    /** Calls back at once, or at the end of the update that is running, which would miss what a listener changes. */
    afterUpdate(callback: () => void): void {
      if (this.#deferred) this.#deferred.push(callback);
      else callback();
    }

    override connectedCallback(): void {
      super.connectedCallback();
      // A shell that came through `innerHTML`, or that React streamed in, stays a child that hydration would trip on.
      if (this.firstElementChild?.hasAttribute('shadowrootmode')) this.firstElementChild.remove();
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

    /** Too much is missing under jsdom and happy-dom, so there it takes its properties, and shows and loads nothing. */
    protected override shouldUpdate(): boolean {
      return !isSimulated;
    }

    protected override performUpdate(): void {
      if (this.#deferred) return;
      const deferred: (() => void)[] = [];
      this.#deferred = deferred;
      try {
        super.performUpdate();
        this.#lastUpdateThrew = false;
      } catch (error) {
        // Failing asks for another update. If that throws too, a third would only go round again.
        if (!this.#lastUpdateThrew) this.fail(error);
        this.#lastUpdateThrew = true;
      }
      this.#deferred = undefined;
      for (const callback of deferred) callback();
    }
  }
  return BasicElement;
}
