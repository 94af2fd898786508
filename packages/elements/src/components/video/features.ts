import { planVideo } from '@cld-elements/core';
import { OnDemand } from '../../controllers/on-demand.js';
import type { Deck } from './deck.js';
import type { Live } from './live.js';
import type { AnyPlayer, Planner } from './player.js';

const captionsCode = new OnDemand('the code for captions', () => import('./captions/index.js'));
const memoryCode = new OnDemand('the code that remembers', () => import('./memory/memory.js'));
const liveCode = new OnDemand('the code for live streams', () => import('./live.js'));

/** What a player has only when its page asks for it. Each loads then, and follows the player's updates from there on. */
export class Features {
  live?: Live;

  #captions?: object;
  #memory?: object;

  constructor(
    private readonly player: AnyPlayer,
    private readonly deck: Deck,
  ) {}

  /** Without that code, the browser loads the tracks itself, and reads only WebVTT. */
  get leavesTracksToBrowser(): boolean {
    return captionsCode.hasFailed;
  }

  /** Playback must not begin at a volume or a place that is about to change. */
  get isAwaited(): boolean {
    return Boolean(this.player.remember) && !this.#memory && !memoryCode.hasFailed;
  }

  update(): void {
    const { player, deck } = this;
    const hasText = player.captions || player.chapters || player.querySelector(':scope > track');
    if (hasText && !this.#captions) this.#captions = captionsCode.get(player)?.addCaptions(player, deck);
    if (player.remember) this.#memory ??= memoryCode.get(player)?.addMemory(player, deck);
  }

  /** Nothing until its code is here. It throws if that does not load. */
  livePlanner(): Planner | undefined {
    const module = liveCode.require(this.player);
    if (module) this.live ??= new module.Live(this.player, this.deck);
    return module?.asLive(planVideo);
  }
}
