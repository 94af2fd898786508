const FIRST_WAIT_MS = 2000;

const hasDataAhead = ({ buffered, currentTime }: HTMLMediaElement): boolean =>
  Array.from({ length: buffered.length }, (_, index) => index).some(
    (index) => buffered.start(index) <= currentTime && currentTime + 0.1 < buffered.end(index),
  );

/**
 * WebKitGTK can lose a seek made while its decoder starts, as hls.js makes one over the gap before a stream's first
 * frame, and then never plays. So a seek that has its data and still does not end is made again.
 */
export function repeatLostSeeks(video: HTMLMediaElement, signal: AbortSignal): void {
  let timer: number | undefined;
  let wait = FIRST_WAIT_MS;
  const watch = (): void => {
    clearTimeout(timer);
    timer = window.setTimeout(check, wait);
  };
  const check = (): void => {
    if (!video.seeking) return;
    if (!hasDataAhead(video)) return watch();
    // A decoder that is only slow gets twice as long.
    wait *= 2;
    video.currentTime += 0.001;
  };
  const rest = (): void => {
    clearTimeout(timer);
    wait = FIRST_WAIT_MS;
  };
  video.addEventListener('seeking', watch, { signal });
  video.addEventListener('seeked', rest, { signal });
  signal.addEventListener('abort', rest);
}
