// Writes the stamp's default font into the server's source, with its licence. Run it when that font's package changes.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { brotliCompressSync } from 'node:zlib';

const fontPackage = 'node_modules/dejavu-fonts-ttf';
const folder = 'packages/server/src/pdf/generated';
const compressed = brotliCompressSync(readFileSync(`${fontPackage}/ttf/DejaVuSans-Bold.ttf`)).toString('base64');

mkdirSync(folder, { recursive: true });
writeFileSync(
  `${folder}/dejavu-sans-bold.ts`,
  `// Written by scripts/embed-font.ts. The font's licence is in THIRD-PARTY-NOTICES.txt.

/** DejaVu Sans Bold, compressed with Brotli, in Base64. */
export const compressedFont = '${compressed}' as string;
`,
);
writeFileSync(
  'packages/server/THIRD-PARTY-NOTICES.txt',
  `DejaVu Sans Bold\n\n${readFileSync(`${fontPackage}/LICENSE`, 'utf8')}`,
);
