import type { CSSResultGroup, PropertyValues } from '@lit/reactive-element';
import { CldElement } from '../../../base/cld-element.js';
import { emit } from '../../../base/events.js';
import { declareProperties, object } from '../../../base/properties.js';
import { languageOf, translator, type Translate } from '../../../controllers/localizer.js';
import { initialState, type PlayerAction, type PlayerState } from '../player-state.js';
import { videoStrings } from '../strings.js';
import { controlStyles } from './control.styles.js';

export type VideoTranslate = Translate<typeof videoStrings>;

/** A control knows no player: it shows the state that it is given, and fires requests. */
export class Control extends CldElement {
  static override styles: CSSResultGroup = controlStyles;

  static {
    declareProperties(this, { playerState: object });
  }

  /** Set by the player that it is in. */
  declare playerState?: PlayerState;

  /** @internal */
  protected request(action: PlayerAction, value?: number): void {
    emit(this, 'cld-request', { action, value });
  }

  /** @internal */
  protected toggleState(name: 'unavailable' | 'on', on: unknown): void {
    this.internals.states[on ? 'add' : 'delete'](name);
  }

  /** @internal */
  protected show?(state: PlayerState, t: VideoTranslate): void;

  override connectedCallback(): void {
    super.connectedCallback();
    this.request('update');
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    this.show?.(this.playerState ?? initialState, translator(languageOf(this), videoStrings));
  }
}
