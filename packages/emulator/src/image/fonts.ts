import { createRequire } from 'node:module';
import sharp from 'sharp';

const FILES = [
  ...['400Regular', '400Regular_Italic', '700Bold', '700Bold_Italic'].map(
    (face) => `@expo-google-fonts/arimo/${face}/Arimo_${face}.ttf`,
  ),
  ...['Sans', 'SansMono'].flatMap((family) =>
    ['', '-Bold', '-Oblique', '-BoldOblique'].map((face) => `dejavu-fonts-ttf/ttf/DejaVu${family}${face}.ttf`),
  ),
  ...['', '-Bold', '-Italic', '-BoldItalic'].map((face) => `dejavu-fonts-ttf/ttf/DejaVuSerif${face}.ttf`),
  '@expo-google-fonts/noto-emoji/400Regular/NotoEmoji_400Regular.ttf',
];

/** sharp takes one file per rendering, and remembers it for the process. */
async function renderWithEachFont(): Promise<void> {
  const { resolve } = createRequire(import.meta.url);
  for (const file of FILES) {
    await sharp({ text: { text: 'x', font: 'Arimo 12', fontfile: resolve(file) } })
      .raw()
      .toBuffer();
  }
}

let loaded: Promise<void> | undefined;

/** Makes the shipped fonts known to Pango, once. */
export function loadFonts(): Promise<void> {
  loaded ??= renderWithEachFont();
  return loaded;
}

function nearestFamily(font: string): string {
  if (/courier|mono|consol/i.test(font)) return 'DejaVu Sans Mono';
  if (/times|georgia|garamond|playfair|merriweather|lora|(?<!sans.?)serif/i.test(font)) return 'DejaVu Serif';
  return /verdana|dejavu/i.test(font) ? 'DejaVu Sans' : 'Arimo';
}

/** The shipped families to draw a font with, and whether the text keeps its measurements. Arimo has Arial's. */
export const familiesFor = (font: string): { families: string; faithful: boolean } => ({
  families: `${nearestFamily(font)},DejaVu Sans,Noto Emoji`,
  faithful: /^(arial|helvetica|arimo|dejavu (sans|serif|sans mono))$/i.test(font),
});
