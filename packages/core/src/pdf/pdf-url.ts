import { fail } from '../error.js';
import { resolveAsset, type AssetOptions, type Plain } from '../url/asset.js';
import { buildUrl } from '../url/build-url.js';
import { escapeText } from '../url/escape.js';
import { withOutput } from '../url/format-quality.js';
import { checkComponents } from '../url/refusals.js';
import { splitSyntax, type Syntax } from '../url/syntax.js';
import { withoutParameters } from '../url/without-parameters.js';
import { defaultDensity, usualDensity } from './page-density.js';

export interface PageOptions {
  page: number;
  width: number;
  /** `auto` by default. */
  format?: 'auto' | 'jpg' | 'png';
  /** Dots per inch. By default it suits A4 and Letter, and may be too much for a large slide. */
  density?: number;
  /** Text to tile across the page. */
  watermark?: string | null;
  /** The watermark's font: Arial by default. */
  fontFamily?: string;
}

function build(options: Plain<AssetOptions>, extension: string, steps: (own: string[]) => Syntax): string {
  const asset = resolveAsset(options);
  if ((asset.fixedUrl || asset.signature) && !asset.sign) {
    fail('invalid-asset', 'A signed URL cannot be turned into pages. Use the secure portal for a private PDF.');
  }
  if (asset.resourceType === 'raw') {
    fail(
      'invalid-asset',
      `"${asset.publicId}" is stored as a raw file, as an encrypted PDF is, and so has no pages to show.`,
    );
  }
  const ownSteps = withoutParameters(asset.components, ['f', 'q', 'pg']);
  return buildUrl({ ...asset, extension, check: checkComponents }, splitSyntax(steps(ownSteps)));
}

function watermarkSteps(text: string, fontFamily: string, pageWidth: number): Syntax {
  // The gaps keep the tiles apart, and a long name is set smaller so that it fits the page.
  const size = Math.max(6, Math.round(pageWidth / Math.max(26, [...text].length)));
  return [
    `co_rgb:808080,l_text:${escapeText(fontFamily)}_${size}_bold:${escapeText(text)}`,
    `bo_${size}px_solid_rgb:00000000/a_-30/o_35/fl_layer_apply,fl_tiled`,
  ];
}

/** One page of a PDF as an image. */
export function pdfPageUrl(
  options: Plain<AssetOptions>,
  { page, width, density = usualDensity(width), format = 'auto', watermark, fontFamily = 'Arial' }: PageOptions,
): string {
  const text = watermark?.trim();
  return build(options, format === 'png' ? format : 'jpg', (own) => [
    density === defaultDensity ? `pg_${page}` : `dn_${density},pg_${page}`,
    own,
    `c_${text ? 'scale' : 'limit'},w_${width}`,
    text && watermarkSteps(text, fontFamily, width),
    // A fetched file has no extension of ours, so it needs f_.
    `f_${format}`,
    format !== 'png' && withOutput([], { format: 'none', defaultQuality: options.defaultQuality }, 'auto'),
  ]);
}

/** The PDF itself: whole, some of its pages (`1-3;7`), or optimised. */
export const pdfUrl = (
  options: Plain<AssetOptions>,
  { range, optimised }: { range?: string; optimised?: boolean } = {},
): string => build(options, 'pdf', () => [range && `pg_${range}`, optimised && 'q_auto']);
