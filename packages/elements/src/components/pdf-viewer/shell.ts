import { clamp, defaultDensity, mostPages, pdfPageUrl, srcsetOf, widthFor } from '@cld-elements/core';
import { shellId } from '../../base/shell.js';
import { themeStyles } from '../../base/theme.styles.js';
import { propertiesOf, settingsIn } from '../../controllers/shells/server-tag.js';
import { escapeHtml, imageMarkup, isLazy, type ShellMaker } from '../../controllers/shells/shell-markup.js';
import { requireKnownChildren, serverAsset } from '../transformation/server-asset.js';
import { gap } from './page-list.js';
import { tiled } from './page-view.js';
import { pageWidths, thumbnailWidth, widestPage } from './pdf-source.js';
import { CldPdfViewer, leastZoom, mostZoom } from './pdf-viewer.js';
import { pdfViewerStyles } from './pdf-viewer.styles.js';

/** The width of the `src` that stands beside the `srcset`. */
const usualWidth = 1280;

// The page's shape is unknown, so it stands at the top of a box that is taller than any. Once the element is there, the
// shell stands in for its pages until it has this one, and so knows where they go.
const css = `
#${shellId}{display:flex!important;flex-direction:column;position:absolute;inset:0}
#${shellId} [part=toolbar]{box-sizing:content-box;height:2.25em}
#${shellId} :is([part=pages],[part=thumbnails]){position:relative;overflow:hidden;container-type:size}
#${shellId} img{inset:${gap}px;margin-inline:auto;width:calc((100% - ${2 * gap}px)*var(--_zoom));max-width:none;height:var(--_height);object-fit:contain;object-position:top;filter:drop-shadow(0 1px 2px #0004)}
.column{visibility:hidden}
:host(:defined) #${shellId}{visibility:hidden;pointer-events:none}
:host(:defined) #${shellId} [part=pages]>*{visibility:visible}`;

export const pdfViewerShell: ShellMaker = (tag, outer) => {
  const viewer = propertiesOf(CldPdfViewer, tag);
  if (viewer.secure) return undefined;
  requireKnownChildren(tag);
  const options = serverAsset(viewer, {}, { tag, around: { ...outer, settings: settingsIn(tag, outer.settings) } });
  const page = clamp(Math.floor(viewer.page) || 1, 1, viewer.pages || mostPages);
  const offered = pageWidths(options);
  const widths = offered.filter((width) => width <= widthFor(widestPage, offered));
  const urlAt = (width: number): string =>
    pdfPageUrl(options, { page, width: widthFor(width, widths), density: defaultDensity });
  const lazy = isLazy(viewer);
  const img = imageMarkup({
    url: urlAt(thumbnailWidth),
    alt: viewer.label,
    isLazy: lazy,
    sizes: lazy ? 'auto, 100vw' : '100vw',
    srcset: srcsetOf(widths, urlAt),
    src: urlAt(usualWidth),
  });

  const height = viewer.fit === 'page' ? `calc((100% - ${2 * gap}px)*var(--_zoom))` : '9999px';
  const sideBar = viewer.thumbnails ? '<div part="thumbnails"></div>' : '';
  const watermark = viewer.watermark
    ? `<div part="watermark" aria-hidden="true">${escapeHtml(tiled(viewer.watermark))}</div>`
    : '';
  return {
    styles: [themeStyles, pdfViewerStyles],
    css: `#${shellId}{--_zoom:${clamp(viewer.zoom || 1, leastZoom, mostZoom)};--_height:${height}}${css}`,
    html: `<div part="toolbar"></div><div class="body container">${sideBar}<div part="pages">${img}${watermark}</div></div>`,
    needsStyles: true,
  };
};
