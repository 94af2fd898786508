import type { PlayerAction, PlayerState } from './player-state.js';

export interface PlayerRequest {
  action: PlayerAction;
  value?: number;
}

const requestsByKey = ({ volume, duration, caption }: PlayerState): Record<string, PlayerRequest | undefined> => ({
  ' ': { action: 'toggle' },
  k: { action: 'toggle' },
  j: { action: 'skip', value: -10 },
  l: { action: 'skip', value: 10 },
  arrowleft: { action: 'skip', value: -5 },
  arrowright: { action: 'skip', value: 5 },
  arrowup: { action: 'volume', value: volume + 0.1 },
  arrowdown: { action: 'volume', value: volume - 0.1 },
  home: { action: 'seek', value: 0 },
  end: { action: 'seek', value: duration },
  m: { action: 'mute' },
  f: { action: 'fullscreen' },
  c: { action: 'captions', value: caption < 0 ? 0 : -1 },
});

/** Whether the focused control has its own use for the key. */
function isTaken(event: KeyboardEvent): boolean {
  const target = event.composedPath()[0] as Element;
  if (target.matches('[type=range]')) return /^(Arrow|Home|End)/.test(event.key);
  return target.matches('select, :read-write') || (event.key === ' ' && target.matches('button, input, a'));
}

/** The request that a key stands for. A digit goes to that many tenths of the video. */
export function shortcutFor(event: KeyboardEvent, state: PlayerState): PlayerRequest | undefined {
  // Autofill sends a keydown with no key.
  const { key = '' } = event;
  if (isTaken(event) || event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return undefined;
  if (/^\d$/.test(key)) return { action: 'seek', value: (Number(key) * state.duration) / 10 };
  return requestsByKey(state)[key.toLowerCase()];
}
