import type { PropertyValues, ReactiveElement } from '@lit/reactive-element';
import { fail } from '@cld-elements/core';
import type { Constructor } from '../base/constructor.js';

export declare class LazyLoadMembers {
  /** `lazy`, the default, waits until the element nears the viewport; `eager` loads at once. */
  loading?: 'lazy' | 'eager' | null;
  /** How near counts as near, in `px` or `%`: 600px by default, or 0px with a threshold. */
  rootMargin?: string | null;
  /** The share of the element, from 0 to 1, that must be in view before it loads. */
  threshold?: number | null;
  protected get near(): boolean;
}

// One observer serves all elements with the same options, which keeps thousands of them cheap.
const observers = new Map<string, IntersectionObserver>();
const arrived = new WeakSet<Element>();

function observerFor(rootMargin: string, threshold: number): IntersectionObserver {
  const key = `root-margin "${rootMargin}", threshold ${threshold}`;
  try {
    const observer =
      observers.get(key) ??
      new IntersectionObserver(
        (entries) => {
          for (const { isIntersecting, intersectionRatio, target } of entries) {
            if (!isIntersecting || intersectionRatio < threshold) continue;
            arrived.add(target);
            (target as ReactiveElement).requestUpdate();
          }
        },
        // scrollMargin does for scrolling containers what rootMargin does for the viewport; both would add up there.
        { [('scrollMargin' in IntersectionObserver.prototype ? 'scroll' : 'root') + 'Margin']: rootMargin, threshold },
      );
    observers.set(key, observer);
    return observer;
  } catch {
    return fail('invalid-option', `${key}: give px or %, and 0 to 1.`);
  }
}

/** Gives a Lit element a `near` getter that turns true, with an update, once the element nears the viewport. */
export function LazyLoad<Base extends Constructor>(base: Base): Base & Constructor<LazyLoadMembers> {
  class LazyElement extends base {
    static properties = { loading: {}, rootMargin: { attribute: 'root-margin' }, threshold: { type: Number } };

    declare loading?: 'lazy' | 'eager' | null;
    declare rootMargin?: string | null;
    declare threshold?: number | null;

    #observer?: IntersectionObserver;

    /** @internal */
    protected get near(): boolean {
      return arrived.has(this) || this.loading === 'eager';
    }

    override connectedCallback(): void {
      super.connectedCallback();
      this.requestUpdate();
    }

    override disconnectedCallback(): void {
      super.disconnectedCallback();
      this.#watch();
    }

    protected override update(changed: PropertyValues): void {
      super.update(changed);
      const threshold = +(this.threshold ?? 0);
      const waits = this.isConnected && !this.near;
      this.#watch(waits ? observerFor(this.rootMargin || (threshold ? '0px' : '600px'), threshold) : undefined);
    }

    #watch(observer?: IntersectionObserver): void {
      if (observer === this.#observer) return;
      this.#observer?.unobserve(this);
      (this.#observer = observer)?.observe(this);
    }
  }
  return LazyElement as unknown as Base & Constructor<LazyLoadMembers>;
}
