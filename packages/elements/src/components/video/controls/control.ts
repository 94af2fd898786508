import { nothing, type TemplateResult } from 'lit';
import { CldElement } from '../../../base/cld-element.js';
import { emit } from '../../../base/events.js';
import { property } from '../../../base/property.js';
import type { PlayerAction, PlayerState } from '../player-state.js';
import { remoteCode } from '../remote-code.js';
import type { ControlView, ViewName } from './views.js';

/**
 * A control knows no player: it shows the state that it is given, and fires requests. It is of no use before the player's
 * remote has loaded, so its view comes with that.
 */
export abstract class Control extends CldElement {
  /** Set by the player that it is in. */
  @property({ attribute: false }) playerState?: PlayerState;

  /** @internal */
  protected abstract readonly viewName: ViewName;

  #view?: ControlView;

  override connectedCallback(): void {
    super.connectedCallback();
    this.#request('update');
  }

  /** So that `updateComplete` finds the view there. */
  protected override scheduleUpdate(): void | Promise<void> {
    if (remoteCode.isLoaded) return this.performUpdate();
    return Promise.allSettled([remoteCode.load()]).then(() => this.performUpdate());
  }

  protected override render(): TemplateResult | typeof nothing {
    const module = remoteCode.get(this);
    if (!module) return nothing;
    this.#view ??= module.createView(this.viewName, this, (action, value) => this.#request(action, value));
    return module.renderView(this.#view, this, this.playerState);
  }

  #request(action: PlayerAction, value?: number): void {
    emit(this, 'cld-request', { action, value });
  }
}
