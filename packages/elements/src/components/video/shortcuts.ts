import { shortcutDigit, shortcutKey } from '../../base/keys.js';
import type { PlayerAction, PlayerState } from './player-state.js';

export interface PlayerRequest {
  action: PlayerAction;
  value?: number;
}

const requestsByKey = (
  { volume, duration, caption }: PlayerState,
  lastCaption: number,
): Record<string, PlayerRequest | undefined> => ({
  ' ': { action: 'toggle' },
  k: { action: 'toggle' },
  j: { action: 'skip', value: -10 },
  l: { action: 'skip', value: 10 },
  ArrowLeft: { action: 'skip', value: -5 },
  ArrowRight: { action: 'skip', value: 5 },
  ArrowUp: { action: 'volume', value: volume + 0.1 },
  ArrowDown: { action: 'volume', value: volume - 0.1 },
  Home: { action: 'seek', value: 0 },
  End: { action: 'seek', value: duration },
  m: { action: 'mute' },
  f: { action: 'fullscreen' },
  c: { action: 'captions', value: caption < 0 ? lastCaption : -1 },
});

/** Space presses the button that has the focus. */
const isTaken = (event: KeyboardEvent): boolean =>
  event.key === ' ' && (event.composedPath()[0] as Element).matches('button, input:not([type=range]), a');

/** A key that would do nothing is left to the page. */
function hasEffect({ action }: PlayerRequest, { duration, captions, fullscreen }: PlayerState): boolean {
  if (action === 'seek' || action === 'skip') return duration > 0;
  if (action === 'captions') return captions.length > 0;
  return action !== 'fullscreen' || fullscreen !== undefined;
}

/** The request that a key stands for. A digit goes to that many tenths of the video. */
export function shortcutFor(event: KeyboardEvent, state: PlayerState, lastCaption: number): PlayerRequest | undefined {
  if (isTaken(event)) return undefined;
  const digit = shortcutDigit(event);
  const request: PlayerRequest | undefined =
    digit === undefined
      ? requestsByKey(state, lastCaption)[shortcutKey(event)]
      : { action: 'seek', value: (digit * state.duration) / 10 };
  return request && hasEffect(request, state) ? request : undefined;
}
