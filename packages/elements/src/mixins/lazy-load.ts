import type { PropertyValues, ReactiveElement } from '@lit/reactive-element';
import { CldError } from '@cld-elements/core';
import type { Constructor } from '../base/constructor.js';
import { loadingKind, measure } from '../base/converters.js';
import { marginOptions } from '../base/margin-options.js';
import { beforePrinting } from '../base/printing.js';
import { property } from '../base/property.js';

const share = measure({ '%': 0.01 });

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
const waiting = new Set<ReactiveElement>();
const arrived = new WeakSet<Element>();

function arrive(element: ReactiveElement): void {
  arrived.add(element);
  element.requestUpdate();
}

// All of the page goes on the paper.
beforePrinting(() => waiting.forEach(arrive));

function noteArrivals(entries: IntersectionObserverEntry[], threshold: number): void {
  for (const { isIntersecting, intersectionRatio, target } of entries) {
    if (isIntersecting && intersectionRatio >= threshold) arrive(target as ReactiveElement);
  }
}

function observerFor(margin: string, threshold: number): IntersectionObserver | CldError {
  const key = `root-margin "${margin}", threshold ${threshold}`;
  const known = observers.get(key);
  if (known) return known;
  try {
    const options = { ...marginOptions(margin), threshold };
    const observer = new IntersectionObserver((entries) => noteArrivals(entries, threshold), options);
    observers.set(key, observer);
    return observer;
  } catch {
    return new CldError('invalid-option', `${key}: give px or %, and 0 to 1.`);
  }
}

/** Gives a Lit element a `near` getter that turns true, with an update, once the element nears the viewport. */
export function LazyLoad<Base extends Constructor>(base: Base): Base & Constructor<LazyLoadMembers> {
  class LazyElement extends base {
    @property({ converter: loadingKind }) loading?: 'lazy' | 'eager' | null;
    @property({ attribute: 'root-margin' }) rootMargin?: string | null;
    @property({ converter: share }) threshold?: number | null;

    #observer?: IntersectionObserver;

    protected get near(): boolean {
      return arrived.has(this) || this.loading === 'eager';
    }

    override connectedCallback(): void {
      super.connectedCallback();
      this.requestUpdate();
    }

    override disconnectedCallback(): void {
      super.disconnectedCallback();
      this.#watchWith(undefined);
    }

    /** Bad options throw here, where an element can catch that before it renders. */
    protected override willUpdate(changed: PropertyValues): void {
      super.willUpdate(changed);
      const observer = this.#wantedObserver();
      if (observer instanceof CldError) throw observer;
    }

    protected override update(changed: PropertyValues): void {
      super.update(changed);
      const observer = this.#wantedObserver();
      this.#watchWith(observer instanceof CldError ? undefined : observer);
    }

    #wantedObserver(): IntersectionObserver | CldError | undefined {
      if (!this.isConnected || this.near) return undefined;
      const threshold = this.threshold ?? 0;
      const defaultMargin = threshold ? '0px' : '600px';
      return observerFor(this.rootMargin?.replace(/\d(?= |$)/g, '$&px') || defaultMargin, threshold);
    }

    #watchWith(observer: IntersectionObserver | undefined): void {
      if (observer === this.#observer) return;
      this.#observer?.unobserve(this);
      this.#observer = observer;
      observer?.observe(this);
      if (observer) waiting.add(this);
      else waiting.delete(this);
    }
  }
  return LazyElement as unknown as Base & Constructor<LazyLoadMembers>;
}
