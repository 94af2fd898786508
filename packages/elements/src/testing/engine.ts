import { emulateMedia } from '@web/test-runner-commands';

/** `it`, or `it.skip` in an engine that lacks what the test needs. Each use is listed in docs/browsers.md. */
export const itWith = (capability) => (capability ? it : it.skip);

const { matchMedia } = window;

/** Only Chromium lets a test set the preference itself. Elsewhere the page's query for it is answered instead. */
export async function reduceMotion(reduced) {
  if (window.chrome) return emulateMedia({ reducedMotion: reduced ? 'reduce' : 'no-preference' });
  window.matchMedia = reduced ? (query) => matchMedia(query.includes('reduced-motion') ? 'all' : query) : matchMedia;
}

/** Whether a plain recording of a canvas holds anything. WebKitGTK offers MP4 alone, and may have no encoder for it. */
export async function canRecord() {
  if (MediaRecorder.isTypeSupported('video/webm')) return true;
  const context = document.createElement('canvas').getContext('2d');
  const recorder = new MediaRecorder(context.canvas.captureStream());
  const recorded = new Promise((resolve) => (recorder.ondataavailable = ({ data }) => resolve(data.size > 0)));
  recorder.start();
  for (let frame = 0; frame < 30; frame++)
    await new Promise(requestAnimationFrame).then(() => context.fillRect(frame, 0, 9, 9));
  recorder.stop();
  return recorded;
}
