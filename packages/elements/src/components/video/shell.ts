import { attributesFor, planVideo } from '@cld-elements/core';
import { propertiesOf, settingsIn, type ServerTag, type Surroundings } from '../../controllers/shells/server-tag.js';
import { imageMarkup, isLazy, type SentImage, type ShellMaker } from '../../controllers/shells/shell-markup.js';
import { inFlow } from '../image/shell.js';
import { requireKnownChildren, serverAsset } from '../transformation/server-asset.js';
import { givenPosterUrl, planPoster } from './poster.js';
import { defaultVideoRatio, videoBox } from './video-box.js';
import { CldVideo, ownOptionsOf } from './video.js';
import { videoStyles } from './video.styles.js';

interface ServerPoster {
  img: SentImage;
  /** What gives the player its size. */
  css: string;
}

/** The poster of a `<cld-video>` tag, if it has one. With `hasBox`, something else gives it its size. */
export function serverPoster(tag: ServerTag, outer: Surroundings, { hasBox = false } = {}): ServerPoster | undefined {
  // A control is a component too, and in a slot of its own it cannot be a step.
  requireKnownChildren({ ...tag, children: tag.children.filter(({ properties }) => !properties?.slot) });
  const player = propertiesOf(CldVideo, tag);
  // A video's own quality is not for its poster.
  const settings = { ...settingsIn(tag, outer.settings), quality: settingsIn({}, outer.settings).quality };
  const video = planVideo(serverAsset(player, ownOptionsOf(player), { tag, around: { ...outer, settings } }));
  const plan = planPoster(player, video);
  const url = plan?.url() ?? givenPosterUrl(player);
  if (!url) return undefined;

  const frameRatio = video.frame().ratio;
  const ratio = frameRatio ?? (player.poster ? defaultVideoRatio : undefined);
  const { width, height } = video.options;
  const lazy = isLazy(player);
  const isMeasurable = lazy && (hasBox || ratio !== undefined);
  const sources = plan ? attributesFor(plan, { width, height, isMeasurable }) : { src: url };
  // As the <video> will ask for it, which then finds it in the cache.
  const hasTracks = tag.children.some(({ tagName }) => tagName === 'track');
  const crossorigin = plan && (player.crossOrigin ?? (hasTracks ? 'anonymous' : undefined));
  const shape = ratio ? `:host{--_sent-shape:${ratio}}` : inFlow(defaultVideoRatio, video.options);
  return {
    img: { ...sources, url, alt: player.label, priority: player.priority, isLazy: lazy, crossorigin },
    css: `:host{${videoBox(player, video.options, frameRatio)}}${shape}`,
  };
}

export const videoShell: ShellMaker = (tag, around) => {
  const poster = serverPoster(tag, around);
  if (!poster) return undefined;
  const { img, css } = poster;
  return {
    styles: [videoStyles],
    css,
    html: imageMarkup({ ...img, part: 'sent' }),
    hasPriority: img.priority,
  };
};
