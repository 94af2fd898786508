import sharp, { type TextAlign } from 'sharp';
import { badRequest, messageOf, notImplemented } from '../refusal.js';
import { lookUp } from '../transformation/expression.js';
import type { TextSource } from '../transformation/steps.js';
import { toHex, TRANSPARENT, type Color } from './color.js';
import { compose } from './compose.js';
import { familiesFor, loadFonts } from './fonts.js';
import { assertAffordable, toRaster, toSharp, wholePixels, type Raster } from './raster.js';
import type { Stage } from './stage.js';

const PANGO_UNITS = 1024;

interface Layout {
  /** Pango span attributes. */
  span: Record<string, string | number>;
  align?: TextAlign;
  justify?: boolean;
  spacing?: number;
}

const KEYWORDS = new Map(
  Object.entries<Partial<Layout>>({
    normal: {},
    none: {},
    bold: { span: { weight: 'bold' } },
    light: { span: { weight: 'light' } },
    thin: { span: { weight: 'thin' } },
    italic: { span: { style: 'italic' } },
    underline: { span: { underline: 'single' } },
    strikethrough: { span: { strikethrough: 'true' } },
    left: { align: 'left' },
    start: { align: 'left' },
    center: { align: 'centre' },
    right: { align: 'right' },
    end: { align: 'right' },
    justify: { justify: true },
  }),
);

function parseStyle(style: string): Partial<Layout> {
  const [, kind, amount] = /^(letter|line)_spacing_(-?\d{1,4}(?:\.\d+)?)$/.exec(style) ?? [];
  if (kind === 'letter') return { span: { letter_spacing: Math.round(Number(amount) * PANGO_UNITS) } };
  if (kind === 'line') return { spacing: Math.round(Number(amount)) };
  if (/^[1-9]00$/.test(style)) return { span: { weight: style } };
  const keyword = KEYWORDS.get(style);
  if (keyword) return keyword;
  if (/^(stroke$|antialias_|hinting_)/.test(style)) throw notImplemented(`The text style ${style}`);
  throw badRequest(`Invalid text style ${style}`);
}

/** Pango reads its input as markup, and stops at characters that XML forbids. */
const escapeMarkup = (text: string): string =>
  text.replace(/[^\P{Cc}\n\t]|[\ufffe\uffff]/gu, '').replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);

/** Draws a text layer, wrapped at `wrapWidth` if there is one. */
export async function drawText(stage: Stage, source: TextSource, color: Color, wrapWidth?: number): Promise<Raster> {
  const { scope } = stage;
  const text = source.parts
    .map((part) => (typeof part === 'string' ? part : lookUp(`$${part.variable}`, scope)))
    .join('');
  const { span, ...layout } = source.styles
    .map(parseStyle)
    .reduce<Layout>((all, style) => ({ ...all, ...style, span: { ...all.span, ...style.span } }), {
      span: { foreground: toHex(color), fgalpha: Math.max(1, Math.round(color.alpha * 65_535)) },
    });
  const { families, faithful } = familiesFor(source.font);
  if (!faithful) stage.approximate();
  // Pango allocates the whole canvas before its size can be read, so estimate it first.
  const side = Math.ceil(source.size * Math.sqrt(text.length / 2));
  assertAffordable({ width: side, height: side });
  await loadFonts();

  const attributes = Object.entries(span).map(([name, value]) => `${name}="${value}"`);
  const image = sharp({
    text: {
      ...layout,
      text: `<span ${attributes.join(' ')}>${escapeMarkup(text)}</span>`,
      // At 72 dpi a point is a pixel.
      font: `${families} ${source.size}`,
      dpi: 72,
      rgba: true,
      wrap: 'word-char',
      ...(wrapWidth && { width: Math.min(32_767, Math.max(1, Math.round(wrapWidth))) }),
    },
  });
  try {
    assertAffordable(await image.metadata());
    const drawn = await toRaster(image);
    // Lines are broken by their letters' advances, and the ink of an italic or a very wide glyph reaches further.
    const width = Math.max(1, Math.floor(wrapWidth ?? Infinity));
    return drawn.width > width ? await toRaster(toSharp(drawn).resize({ width })) : drawn;
  } catch (error) {
    // Spaces and invisible characters leave no ink, which libvips treats as an error.
    if (!/no text to render/.test(messageOf(error))) throw badRequest(`Cannot draw the text: ${messageOf(error)}`);
    return compose(wholePixels({ width: 1, height: source.size }), TRANSPARENT, []);
  }
}
