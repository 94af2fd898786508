import { ourScript, resultOf } from '../stage.js';
import { inTurns, row } from '../turns.js';

// Each <video> reports its first frame from the moment that it is made, in a shadow root or not.
const watchFrames = `
  const watch = (video) => video.requestVideoFrameCallback(() => (window.result ??= performance.now()));
  const { createElement } = Document.prototype;
  Document.prototype.createElement = function (...given) {
    const element = createElement.apply(this, given);
    if (element instanceof HTMLVideoElement) element.addEventListener('loadstart', () => watch(element));
    return element;
  };
  addEventListener('loadstart', ({ target }) => target instanceof HTMLVideoElement && watch(target), true);`;

export async function video(stage) {
  const ours = stage.page(
    'video',
    ourScript('video'),
    '<cld-video public-id="clip" controls autoplay muted priority></cld-video>',
  );
  const dist = '/npm/cloudinary-video-player/dist';
  const theirs = stage.page(
    'player',
    `<link rel="stylesheet" href="${dist}/player.min.css"><script src="${dist}/player.min.js"></script>`,
    `<video id="player" controls autoplay muted playsinline class="cld-video-player cld-fluid"></video>
     <script>cloudinary.videoPlayer('player', { cloudName: 'demo', publicId: 'clip' })</script>`,
  );
  const load = (url) => () => stage.visit(url, resultOf, { before: watchFrames });
  const times = await inTurns({ ours: load(ours), theirs: load(theirs) });
  return [row('First video frame, muted autoplay', 'ms', times.ours, '`cloudinary-video-player`', times.theirs, 0.5)];
}
