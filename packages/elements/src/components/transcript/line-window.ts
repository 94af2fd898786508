import type { ReactiveController, ReactiveElement } from 'lit';

export const linesInGroup = 40;

/** For a group that has never shown. */
const guessedHeight = `${linesInGroup * 2.5}em`;

/** Keeps a long list light: only the groups of lines near the view are rendered, and the others hold their height. */
export class LineWindow implements ReactiveController {
  readonly #near = new Set<number>([0]);
  readonly #heights = new Map<number, number>();
  readonly #observed = new Set<Element>();
  #observer?: IntersectionObserver;

  constructor(private readonly host: ReactiveElement) {
    host.addController(this);
  }

  isNear(group: number): boolean {
    return this.#near.has(group);
  }

  heightOf(group: number): string {
    const height = this.#heights.get(group);
    return height ? `${height}px` : guessedHeight;
  }

  /** The groups hold other lines now. */
  forgetHeights(): void {
    this.#heights.clear();
  }

  hostUpdated(): void {
    const root = this.host.renderRoot.querySelector('[part=list]');
    if (!root || !this.host.isConnected) return;
    this.#observer ??= new IntersectionObserver((entries) => this.#note(entries), { root, rootMargin: '600px' });
    for (const group of this.#observed) {
      if (group.isConnected) continue;
      this.#observer.unobserve(group);
      this.#observed.delete(group);
    }
    for (const group of root.children) {
      if (!this.#observed.has(group)) this.#observer.observe(group);
      this.#observed.add(group);
    }
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.#observer = undefined;
    this.#observed.clear();
  }

  #note(entries: IntersectionObserverEntry[]): void {
    for (const { target, isIntersecting } of entries) {
      const group = Number((target as HTMLElement).dataset.group);
      if (isIntersecting) this.#near.add(group);
      else this.#near.delete(group);
      if (target.firstElementChild) this.#heights.set(group, (target as HTMLElement).offsetHeight);
    }
    this.host.requestUpdate();
  }
}
