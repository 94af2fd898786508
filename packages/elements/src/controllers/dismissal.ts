import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { closest } from '../base/tree.js';

const dialogs = 'dialog, [popover], [role=dialog], [role=alertdialog]';

/** A closed `<dialog>` may be styled to keep its box, for a transition. */
const isShown = (dialog: Element): boolean =>
  dialog.checkVisibility({ visibilityProperty: true }) && !dialog.matches('dialog:not([open], [popover])');

/**
 * Tells when a dialog or a popover around the host closes. An element that is hidden in any other way goes on, as a
 * `<video>` does, since a page may hide a player in order to use only its sound.
 */
export class Dismissal implements ReactiveController {
  /** From that closing until the dialog shows again. */
  isDismissed = false;

  #stopWatching?: () => void;
  #wasShown = false;

  constructor(
    private readonly host: ReactiveElement,
    private readonly onDismiss?: () => void,
  ) {
    host.addController(this);
    if (host.hasUpdated) this.hostUpdated();
  }

  /** At each update, since some libraries give their dialog its role only as it opens. */
  hostUpdated(): void {
    const dialog = !this.#stopWatching && this.host.isConnected && closest(this.host, (node) => node.matches(dialogs));
    if (!dialog) return;
    const check = (): void => this.#check(dialog);
    const attributes = new MutationObserver(check);
    attributes.observe(dialog, { attributes: true });
    // For one that is hidden with something around it.
    const size = new ResizeObserver(check);
    size.observe(dialog);
    dialog.addEventListener('transitionend', check);
    this.#stopWatching = () => {
      attributes.disconnect();
      size.disconnect();
      dialog.removeEventListener('transitionend', check);
    };
    check();
  }

  hostDisconnected(): void {
    this.#stopWatching?.();
    this.#stopWatching = undefined;
    this.#wasShown = false;
    this.isDismissed = false;
  }

  #check(dialog: Element): void {
    if (isShown(dialog) === this.#wasShown) return;
    this.isDismissed = this.#wasShown;
    this.#wasShown = !this.#wasShown;
    if (this.isDismissed) this.onDismiss?.();
    this.host.requestUpdate();
  }
}
