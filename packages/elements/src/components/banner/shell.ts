import { bannerStep, shapeOf } from '@cld-elements/core';
import { pick } from '../../base/property.js';
import { shellId } from '../../base/shell.js';
import { themeStyles } from '../../base/theme.styles.js';
import { assetNames } from '../../controllers/asset-source.js';
import { propertiesOf, settingsIn } from '../../controllers/shells/server-tag.js';
import { imageMarkup, type ShellMaker } from '../../controllers/shells/shell-markup.js';
import { serverImage } from '../image/shell.js';
import { requireKnownChildren, serverAsset } from '../transformation/server-asset.js';
import { CldBanner, recipeNames, stillOf } from './banner.js';
import { bannerStyles } from './banner.styles.js';

// `none` is no visibility, so the banner inherits its parent's in place of the `hidden` of styles.css.
const css = `
:host{--_sent-overflow:clip;--_sent-visibility:none}
#${shellId}{display:grid!important;grid-area:1/1;min-height:100%}
#${shellId}>img{position:absolute;inset:0;width:100%;height:100%;object-fit:cover}
:host(:defined) #${shellId}>div{display:none}`;

export const bannerShell: ShellMaker = (tag, outer) => {
  requireKnownChildren(tag);
  const banner = propertiesOf(CldBanner, tag);
  const around = { ...outer, settings: settingsIn(tag, outer.settings) };
  const [, ratio] = shapeOf({ aspectRatio: banner.aspectRatio || '3:1' });
  const still = stillOf(banner, serverAsset(banner, {}, { tag, around }), bannerStep(pick(banner, recipeNames)));
  const properties = { ...pick(still, assetNames), ...pick(banner, ['alt', 'loading', 'priority', 'widths']) };
  const { img } = serverImage({ tagName: 'cld-image', properties, children: [] }, around, { hasBox: true });
  const hasHeadline = tag.children.some(({ tagName }) => tagName !== 'cld-transformation');
  const headline = `<div part="headline"${hasHeadline ? ' class="filled"' : ''}><slot></slot></div>`;
  return {
    styles: [themeStyles, bannerStyles],
    css: `:host{aspect-ratio:${ratio};--_sent-shape:${ratio}}${css}`,
    html: imageMarkup({ ...img, part: 'image sent' }) + headline,
    hasPriority: img.priority,
  };
};
