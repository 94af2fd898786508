/** The share of a player that must be in view. */
const threshold = 0.5;

/** Plays a video as it comes into view and pauses it as it leaves, until the signal aborts. */
export function playWhileInView(
  player: Element & Pick<HTMLVideoElement, 'paused' | 'pause'>,
  play: () => void,
  signal: AbortSignal,
): void {
  let resumes = true;
  let wasInView = false;
  function onChange(entries: IntersectionObserverEntry[]): void {
    const isInView = (entries.at(-1)?.intersectionRatio ?? 0) >= threshold;
    if (isInView && resumes) play();
    if (wasInView && !isInView) {
      // A video that the user paused stays paused when it comes back.
      resumes = !player.paused;
      player.pause();
    }
    wasInView = isInView;
  }
  const observer = new IntersectionObserver(onChange, { threshold });
  observer.observe(player);
  signal.addEventListener('abort', () => observer.disconnect());
}
