import { nothing, type TemplateResult } from 'lit';
import type { PlayerAction, PlayerState } from '../player-state.js';
import { remoteCode } from '../remote-code.js';
import type { VideoTranslate } from '../strings.js';
import { Control } from './control.js';

export type Request = (action: PlayerAction, value?: number) => void;

export interface ControlView {
  render(player: PlayerState, t: VideoTranslate): TemplateResult;
}

export type ViewName = 'scrubber' | 'volume' | 'speed' | 'quality' | 'captions' | 'chapters';

/** A slider or a menu is of no use before the player's remote has loaded, so its view comes with that. */
export abstract class DeferredControl extends Control {
  /** @internal */
  protected abstract readonly viewName: ViewName;

  #view?: ControlView;

  /** So that `updateComplete` finds the view there. */
  protected override scheduleUpdate(): void | Promise<void> {
    if (remoteCode.isLoaded) return this.performUpdate();
    return Promise.allSettled([remoteCode.load()]).then(() => this.performUpdate());
  }

  protected override render(): TemplateResult | typeof nothing {
    this.#view ??= remoteCode
      .get(this)
      ?.createView(this.viewName, this, (action, value) => this.request(action, value));
    return this.#view?.render(this.player, this.t) ?? nothing;
  }
}
