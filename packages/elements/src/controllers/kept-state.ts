import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';

const attribute = 'data-cld-state';
const version = 1;

export interface StateHooks<State> {
  read(): State;
  restore(state: State): void;
}

/**
 * Keeps the user's work in an attribute, which is all that Turbo and htmx take along when they copy a page to restore it
 * later. It is written only once the user has acted, so that hydration sees what the server sent.
 */
export class KeptState<State> implements ReactiveController {
  #isKept = false;

  constructor(
    private readonly host: ReactiveElement,
    private readonly hooks: StateHooks<State>,
  ) {
    host.addController(this);
  }

  /** Call it when the user has changed the state. From then on, the attribute follows every change. */
  keep(): void {
    this.#isKept = true;
    this.hostUpdated();
  }

  hostConnected(): void {
    if (this.#isKept || this.host.hasUpdated) return;
    try {
      const kept = JSON.parse(this.host.getAttribute(attribute) ?? '{}');
      this.#isKept = kept.version === version;
      if (this.#isKept) this.hooks.restore(kept.state);
    } catch {
      // Something else has written it, and the element starts as its other attributes say.
    }
  }

  hostUpdated(): void {
    if (!this.#isKept) return;
    const text = JSON.stringify({ version, state: this.hooks.read() });
    if (text !== this.host.getAttribute(attribute)) this.host.setAttribute(attribute, text);
  }
}

/** Keeps one property. */
export const keptProperty = <Host extends ReactiveElement>(host: Host, name: keyof Host): KeptState<unknown> =>
  new KeptState<unknown>(host, { read: () => host[name], restore: (value) => Reflect.set(host, name, value) });
