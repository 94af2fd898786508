import type { ReactiveController, ReactiveElement } from 'lit';

/** Has the browser ask before it leaves the page, while the host is busy. */
export class LeaveGuard implements ReactiveController {
  constructor(
    private readonly host: ReactiveElement,
    private readonly isBusy: () => boolean,
  ) {
    host.addController(this);
  }

  /** It listens only while it has to, since a listener can keep a page out of the back/forward cache. */
  hostUpdated(): void {
    if (this.host.isConnected && this.isBusy()) addEventListener('beforeunload', this.#onLeave);
    else removeEventListener('beforeunload', this.#onLeave);
  }

  /** A page may leave from the very event that ends the work, which is before the next update. */
  readonly #onLeave = (event: Event): void => {
    if (this.host.isConnected && this.isBusy()) event.preventDefault();
  };
}
