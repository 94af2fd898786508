import { clamp, dataFields, fail, readItem, sortItems, type GalleryObject } from '@cld-elements/core';
import { pick } from '../../base/property.js';
import { shellId } from '../../base/shell.js';
import { propertiesOf, settingsIn, type ServerTag, type Surroundings } from '../../controllers/shells/server-tag.js';
import { escapeHtml, imageMarkup, type ShellMaker } from '../../controllers/shells/shell-markup.js';
import { CldImage } from '../image/image.js';
import { serverImage } from '../image/shell.js';
import { requireKnownChildren } from '../transformation/server-asset.js';
import { serverPoster } from '../video/shell.js';
import { browsingStyles } from './browsing.styles.js';
import { CldGallery } from './gallery.js';
import { galleryStyles } from './gallery.styles.js';
import { isCopied, itemNames } from './media.js';
import { tileProperties } from './tile-content.js';

/** So many tiles of a grid have their picture, and so many their room. The rest are far out of view. */
const mostPictures = 24;
const mostTiles = 600;

/** An item, with the child that it is from, if any. */
interface ServerItem extends GalleryObject {
  child?: ServerTag;
}

function itemOf(child: ServerTag): ServerItem {
  const image = propertiesOf(CldImage, child);
  const written = { ...child.attributes, ...child.properties } as Record<string, string | undefined>;
  const resourceType = { 'cld-video': 'video', 'cld-spin': 'spin' }[child.tagName];
  const labels = { alt: image.alt ?? written.label, caption: written['data-caption'] };
  const fields = dataFields(Object.entries(written as Record<string, string>));
  return { ...fields, ...readItem({ ...pick(image, itemNames), ...labels, resourceType } as GalleryObject), child };
}

function givenItems({ items, src, tag, folder, loadPage }: CldGallery, gallery: ServerTag): ServerItem[] {
  const text = gallery.attributes?.items?.trim();
  if (text?.includes(',') && items?.[0] === text) {
    fail('invalid-option', 'items may be one ID or a list. Write it as JSON.');
  }
  if (Array.isArray(items)) return items.map(readItem);
  if (items) fail('invalid-option', 'items is not valid JSON.');
  if (src || tag || folder || loadPage) {
    fail('invalid-option', 'Its items are listed in the browser. Give them in items.');
  }
  requireKnownChildren(gallery);
  return gallery.children.filter(({ tagName }) => /^cld-(image|video|spin)$/.test(tagName)).map(itemOf);
}

/** In their order, and with the gallery's steps after their own. */
function itemsOf(gallery: CldGallery, tag: ServerTag): ServerItem[] {
  const { sort, transformation: steps } = gallery;
  const given = givenItems(gallery, tag);
  const items = sort ? sortItems(given, sort, (item) => item) : given;
  return items.map((item) => (steps ? { ...item, transformation: [item.transformation, steps] } : item));
}

const copied = <Value>(values: Record<string, Value> = {}): Record<string, Value> =>
  Object.fromEntries(Object.entries(values).filter(([name]) => isCopied(name)));

/** The tag of the element that the gallery will make for an item. */
function tagFor(item: ServerItem, own: object): ServerTag {
  const { attributes, properties, children = [] } = item.child ?? {};
  const named = { ...pick(item, itemNames), alt: item.alt, label: item.alt };
  return {
    tagName: '',
    attributes: copied(attributes),
    properties: { ...copied(properties), ...named, ...own },
    children,
  };
}

function gridMarkup(items: ServerItem[], around: Surroundings): string {
  const tiles = items.slice(0, mostTiles).map((item, index) => {
    if (index >= mostPictures || item.resourceType === 'spin') return '<span part="thumbnail"></span>';
    // An eager tile could not be measured, and would come as wide as the window.
    const { img } = serverImage(tagFor(item, { ...tileProperties(item), loading: 'lazy' }), around);
    return `<span part="thumbnail">${imageMarkup({ ...img, alt: item.alt || item.caption })}</span>`;
  });
  return `<div part="grid"><div class="tiles">${tiles.join('')}</div></div>`;
}

function viewerMarkup(items: ServerItem[], { index, loading }: CldGallery, around: Surroundings): string {
  const item = items[clamp(Math.floor(index) || 0, 0, items.length - 1)] as ServerItem;
  const loads = { loading: loading ?? 'lazy' };
  // The page may give the stage any shape, and a square bound is sharp in all that are not upright.
  const still = item.resourceType === 'video' ? serverPoster : serverImage;
  const own = item.resourceType === 'video' ? loads : { ...loads, crop: 'fit', aspectRatio: 1 };
  const picture = item.resourceType === 'spin' ? undefined : still(tagFor(item, own), around, { hasBox: true });
  const slide = `<div part="slide">${picture ? imageMarkup(picture.img) : ''}</div>`;
  return `<div part="stage"><div class="slides">${slide}</div></div><p part="caption">${escapeHtml(item.caption ?? '')}</p><div part="strip"></div>`;
}

// The gallery's own frame waits unseen, and out of the flow, until it has taken a picture over. The first rule undoes
// the stage that styles.css draws for a gallery that has no shell.
const css = `
:host::before{display:grid!important;height:0!important;margin:0!important;aspect-ratio:auto!important}
:host{position:relative}
:host>.frame{position:absolute!important;inset:0;opacity:0}
#${shellId} img{position:absolute;width:100%;height:100%;object-fit:contain}
#${shellId} [part=thumbnail] img{object-fit:cover}
#${shellId} [part=thumbnail]{background:var(--cld-placeholder-color,#8882)}`;

export const galleryShell: ShellMaker = (tag, outer) => {
  const gallery = propertiesOf(CldGallery, tag);
  // Their tiles have no place until the wall's width is known.
  if (gallery.layout === 'justified' || gallery.layout === 'masonry') return undefined;
  const items = itemsOf(gallery, tag);
  if (items.length === 0) return undefined;
  const around = { ...outer, settings: settingsIn(tag, outer.settings) };
  const isGrid = gallery.layout === 'grid';
  return {
    styles: isGrid ? [galleryStyles, browsingStyles] : [galleryStyles],
    css,
    html: `<div class="frame ${(!isGrid && gallery.thumbnails) || ''}">${isGrid ? gridMarkup(items, around) : viewerMarkup(items, gallery, around)}</div>`,
    needsStyles: true,
  };
};
