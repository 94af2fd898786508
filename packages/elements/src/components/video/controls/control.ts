import type { CSSResultGroup } from 'lit';
import { CldElement } from '../../../base/cld-element.js';
import { emit } from '../../../base/events.js';
import { property } from '../../../base/property.js';
import { translator } from '../../../controllers/localizer.js';
import { initialState, type PlayerAction, type PlayerState } from '../player-state.js';
import { videoStrings, type VideoTranslate } from '../strings.js';
import { controlStyles } from './control.styles.js';

/** A control knows no player: it shows the state that it is given, and fires requests. */
export class Control extends CldElement {
  static override styles: CSSResultGroup = controlStyles;

  /** Set by the player that it is in. */
  @property({ attribute: false }) playerState?: PlayerState;

  /** @internal */
  protected get player(): PlayerState {
    return this.playerState ?? initialState;
  }

  /** @internal */
  protected get t(): VideoTranslate {
    return translator(this, videoStrings);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.request('update');
  }

  /** @internal */
  protected request(action: PlayerAction, value?: number): void {
    emit(this, 'cld-request', { action, value });
  }
}
