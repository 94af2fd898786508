import { delay, previewUrl, widthFor, type VideoPlan } from '@cld-elements/core';
import { emitError } from '../../base/events.js';
import { unload } from '../../controllers/media-source.js';
import { signedUrl } from '../../controllers/signed-url.js';
import type { AnyPlayer } from './player.js';

/** A pointer that only passes over costs nothing. */
const hoverTime = 200;

async function urlFor(player: AnyPlayer, plan: VideoPlan, signal: AbortSignal): Promise<string | undefined> {
  const starts = `${player.preview}`.replace(/^true$/, '');
  const width = player.clientWidth * devicePixelRatio > 640 ? 960 : 480;
  try {
    const url = previewUrl(plan, starts, player.previewDuration ?? 2, widthFor(width, plan.widths));
    await delay(hoverTime, signal);
    return url && (await signedUrl(player, url, signal));
  } catch (error) {
    if (!signal.aborted) emitError(player, error);
    return undefined;
  }
}

/** Loops a short cut until the signal aborts. `show` gets its `<video>`, and nothing when that is to go again. */
export async function playPreview(
  player: AnyPlayer,
  plan: VideoPlan,
  signal: AbortSignal,
  show: (video: HTMLVideoElement | undefined) => void,
): Promise<void> {
  const url = await urlFor(player, plan, signal);
  if (!url || signal.aborted) return;

  const video = document.createElement('video');
  video.part = 'preview';
  video.ariaHidden = 'true';
  video.muted = true;
  video.loop = true;
  video.playsInline = true;
  video.crossOrigin = player.media.crossOrigin;
  video.src = url;
  show(video);
  signal.addEventListener('abort', () => {
    show(undefined);
    unload(video);
  });
  try {
    await video.play();
  } catch {
    // If it cannot load, the poster stays.
    if (!signal.aborted) show(undefined);
  }
}
