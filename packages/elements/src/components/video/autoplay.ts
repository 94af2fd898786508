import type { CldVideo } from './video.js';

/** Starts each clip once, or with `autoplay-in-view` plays it while it is in view, until the user takes over. */
export class Autoplay {
  /** The browser or the user's preference would not have it, so a play button has to show. */
  refused = false;

  #clip?: object;
  #mode = '';
  #observer?: IntersectionObserver;

  constructor(private readonly player: CldVideo) {}

  update(clip?: object): void {
    const { player } = this;
    const mode = !clip ? '' : player.autoplayInView ? 'in-view' : player.autoplay ? 'once' : '';
    if (clip === this.#clip && mode === this.#mode) return;
    [this.#clip, this.#mode] = [clip, mode];
    this.#observer?.disconnect();
    this.refused = !!mode && matchMedia('(prefers-reduced-motion)').matches;
    if (!mode || this.refused) return;

    const play = (): unknown =>
      this.#clip === clip &&
      player.play().catch(({ name }: Error) => {
        this.refused ||= name === 'NotAllowedError';
        player.requestUpdate();
      });
    // Not from within the player's update.
    if (mode === 'once') return queueMicrotask(play);
    let resumes = true;
    let inView = false;
    this.#observer = new IntersectionObserver(
      (entries) => {
        const wasInView = inView;
        inView = (entries.at(-1)?.intersectionRatio ?? 0) >= 0.5;
        if (inView && resumes && !this.refused) play();
        if (inView || !wasInView) return;
        // A video that the user paused stays paused when it comes back.
        resumes = !player.paused;
        player.pause();
      },
      { threshold: 0.5 },
    );
    this.#observer.observe(player);
  }
}
