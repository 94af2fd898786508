import { playIfAllowed } from '../../base/play-if-allowed.js';

/** A `<video>` or a `<cld-video>`. */
type Player = HTMLVideoElement;

/** In seconds. Less is not seen, and each correction is a stutter. */
const toleratedDrift = 0.25;

function matchTime(leader: Player, other: Player): void {
  const isBeyondOther = leader.currentTime > other.duration;
  const hasDrifted = Math.abs(other.currentTime - leader.currentTime) > toleratedDrift;
  if (hasDrifted && !isBeyondOther && !other.seeking) other.currentTime = leader.currentTime;
}

/** What the other video does when one fires an event. */
const reactions: Record<string, (leader: Player, other: Player) => void> = {
  play(leader, other) {
    if (!leader.paused) void playIfAllowed(other);
  },
  pause(leader, other) {
    if (leader.paused && !leader.ended) other.pause();
  },
  ratechange(leader, other) {
    other.playbackRate = leader.playbackRate;
  },
  seeking: matchTime,
  timeupdate: matchTime,
};

/** Keeps an element's two children together, if they are videos. Either starts or stops both, and the first keeps the time. */
export function keepInStep(parent: HTMLElement): void {
  function onEvent({ type, target }: Event): void {
    const [first, second] = [...parent.children].filter(({ slot }) => !slot) as Partial<Player>[];
    if (!first?.play || !second?.play) return;
    if (target === first) reactions[type]?.(first as Player, second as Player);
    else if (target === second && type !== 'timeupdate') reactions[type]?.(second as Player, first as Player);
  }
  // Media events do not bubble.
  for (const type of Object.keys(reactions)) parent.addEventListener(type, onEvent, true);
}
