import { emulateMedia } from '@web/test-runner-commands';

/** `it`, or `it.skip` in an engine that lacks what the test needs. Each use is listed in docs/browsers.md. */
export const itWith = (capability) => (capability ? it : it.skip);

const { matchMedia } = window;

/** Only Chromium lets a test set the preference itself. Elsewhere the page's query for it is answered instead. */
export async function reduceMotion(reduced) {
  if (window.chrome) return emulateMedia({ reducedMotion: reduced ? 'reduce' : 'no-preference' });
  window.matchMedia = reduced ? (query) => matchMedia(query.includes('reduced-motion') ? 'all' : query) : matchMedia;
}

/** WebKitGTK offers MP4 alone, and as Debian builds it records nothing. */
export const canRecord = MediaRecorder.isTypeSupported('video/webm');
