import * as analytics from 'cloudinary-video-analytics';

export interface View {
  cloudName: string;
  publicId: string;
  url: string;
  customData: Record<string, string>;
}

// The package is UMD: a bundler gives its export here, and a browser that loads the file itself puts it on the window.
const connect = (Object(analytics).connectCloudinaryAnalytics ??
  Object(globalThis).connectCloudinaryAnalytics) as typeof analytics.connectCloudinaryAnalytics;

/** The package throws whenever it is told to end a view that it has already ended, or has not yet begun. */
function quietly(action: () => void): void {
  try {
    action();
  } catch {
    // There was no view to end.
  }
}

/**
 * When the package throws while stopping, it leaves its listeners on the page, where they would report a view of a
 * player that is gone. It offers no handle on them, so they are tied to a signal as it adds them.
 */
function owningPageListeners(signal: AbortSignal, start: () => void): void {
  const targets: Partial<EventTarget>[] = [window, document];
  const originals = targets.map((target) => Object.getOwnPropertyDescriptor(target, 'addEventListener'));
  for (const target of targets) {
    const add = target.addEventListener?.bind(target);
    target.addEventListener = (type, listener) =>
      add?.(type, (event) => quietly(() => (listener as EventListener)(event)), { signal });
  }
  try {
    start();
  } finally {
    targets.forEach((target, index) => {
      const original = originals[index];
      if (original) Object.defineProperty(target, 'addEventListener', original);
      else delete target.addEventListener;
    });
  }
}

/** Tracks a playback that has begun, as one view that ends when the signal aborts. */
export function trackView(video: HTMLVideoElement, { url, customData, ...ids }: View, signal: AbortSignal): void {
  if (JSON.stringify(customData).length > 1000) {
    console.warn('<cld-video>: custom data over 1,000 characters is not reported.');
  }
  let onPause: (() => void) | undefined;

  /** A view starts after the events that it needs have fired, so each is told again if it still holds. */
  const listen = (type: string, holds?: () => boolean) => (callback: () => void) => {
    const listening = new AbortController();
    video.addEventListener(type, callback, { signal: listening.signal });
    if (type === 'pause') onPause = callback;
    queueMicrotask(() => {
      if (!listening.signal.aborted && holds?.()) callback();
    });
    return () => listening.abort();
  };
  const playerAdapter = {
    onLoadedMetadata: listen('loadedmetadata', () => video.readyState > 0),
    onPlay: listen('play', () => !video.paused),
    onPause: listen('pause'),
    onEmptied: listen('emptied'),
    // A stream's own source is a blob: URL.
    getCurrentSrc: () => url,
    getDuration: () => video.duration,
    // Any more, and the package reports from a timer that throws if the view has ended by then.
    getReadyState: () => 0,
  };

  try {
    const tracker = connect(video, { playerAdapter });
    const listeners = new AbortController();
    // The package writes into its options, so they are new for each view.
    owningPageListeners(listeners.signal, () => tracker.startManualTracking(ids, { customData }));
    signal.addEventListener('abort', () => {
      // Watch time is counted from play to pause.
      if (!video.paused) quietly(() => onPause?.());
      quietly(tracker.stopManualTracking);
      listeners.abort();
    });
  } catch (error) {
    // Blocked storage is the usual cause. The video matters more than its count.
    console.warn(`<cld-video>: analytics are off. ${error}`);
  }
}
