import { attributesFor, planImage, withQuickUrls, type FramingOptions, type ImagePlan } from '@cld-elements/core';
import { propertiesOf, settingsIn, type ServerTag, type Surroundings } from '../../controllers/shells/server-tag.js';
import { imageMarkup, isLazy, type SentImage, type ShellMaker } from '../../controllers/shells/shell-markup.js';
import { requireKnownChildren, serverAsset } from '../transformation/server-asset.js';
import { defaultRatio, imageBox } from './image-box.js';
import { CldImage, ownOptionsOf } from './image.js';
import { imageStyles } from './image.styles.js';

export interface ServerImage {
  properties: CldImage;
  plan: ImagePlan;
  img: SentImage;
}

/** The picture of a `<cld-image>` tag. With `hasBox`, something else gives it its size. */
export function serverImage(tag: ServerTag, outer: Surroundings, { hasBox = false } = {}): ServerImage {
  requireKnownChildren(tag);
  const properties = propertiesOf(CldImage, tag);
  const around = { ...outer, settings: settingsIn(tag, outer.settings) };
  const plan = withQuickUrls(planImage(serverAsset(properties, ownOptionsOf(properties), { tag, around })));
  const { width, height } = plan.options;
  const { alt, priority, sizes } = properties;
  const lazy = isLazy(properties);
  const isMeasurable = lazy && (hasBox || plan.ratio !== undefined);
  const sources = attributesFor(plan, { width, height, sizes, isMeasurable });
  return { properties, plan, img: { ...sources, url: plan.url(), alt, priority, isLazy: lazy } };
}

/** Has a picture of unknown shape give its host the side that the attributes leave open. */
export function inFlow(assumedRatio: number, { height }: FramingOptions): string {
  const image = `img[data-sent][src]{position:static;display:block;aspect-ratio:auto ${assumedRatio}`;
  // With no width of its own, it does not widen a container that fits its content.
  if (!height) return `:host{--_sent-shape:auto}${image};width:0;min-width:100%}`;
  return `:host{--_sent-shape:auto;width:fit-content}:host::before{content:none!important}${image};width:auto;max-width:100%}`;
}

export const imageShell: ShellMaker = (tag, around) => {
  if (tag.children.some(({ tagName }) => tagName === 'img' || tagName === 'picture')) return undefined;
  const { properties, plan, img } = serverImage(tag, around);
  const box = imageBox(properties, plan.options, { plan, ratio: 'var(--_sent-shape)' });
  const shape = plan.ratio ? `:host{--_sent-shape:${plan.ratio}}` : inFlow(defaultRatio, plan.options);
  return {
    styles: [imageStyles],
    css: `:host{--_sent-tint:none;${box}}:host::before{content:'';display:grid;grid-template-columns:minmax(0,300px)}${shape}`,
    html: imageMarkup({ ...img, part: 'image sent' }),
    hasPriority: img.priority,
  };
};
