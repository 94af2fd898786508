/** Extensions by kind, for files whose type the browser does not know, as with HEIC on Windows. */
const extensions: Record<string, string> = {
  image: 'jpg jpeg jfif png gif webp avif heic heif jxl jp2 tif tiff bmp svg ico psd tga dng cr2 cr3 nef arw',
  video: 'mp4 m4v mov webm mkv avi wmv flv mpg mpeg 3gp 3g2 ogv ts mts m2ts mxf',
  audio: 'mp3 m4a aac wav flac ogg opus aif aiff amr',
};

const subtypes: Record<string, string> = {
  jpg: 'jpeg',
  tif: 'tiff',
  svg: 'svg+xml',
  mov: 'quicktime',
  mkv: 'x-matroska',
  mp3: 'mpeg',
};

/** A name's extension in lower case, or nothing. */
export const extensionOf = (name: string): string => /.\.([a-z\d]{1,16})$/i.exec(name)?.[1]?.toLowerCase() ?? '';

/** The media type that a name suggests. */
export function typeFromName(name: string): string {
  const extension = extensionOf(name);
  const kind = Object.keys(extensions).find((key) => extensions[key]?.split(' ').includes(extension));
  return extension && `${kind ?? 'application'}/${subtypes[extension] ?? extension}`;
}

/** Extensions that are one format, and types that people write for it although they do not exist. */
const sameFormats = [
  ['.jpg', '.jpeg', '.jfif', 'image/jpg'],
  ['.tif', '.tiff', 'image/tif'],
  ['.svg', 'image/svg'],
  ['.mov', 'video/mov'],
  ['.mp3', 'audio/mp3'],
];

function patternsFor(word: string): string[] {
  if (Object.hasOwn(extensions, word)) return [`${word}/*`];
  if (word === '*') return ['*/*'];
  const pattern = word.includes('/') ? word : word.replace(/^\*?\.?/, '.');
  return sameFormats.find((names) => names.includes(pattern)) ?? [pattern];
}

/** An `accept` list as a file picker takes it: media types such as `image/*`, and extensions with their dot. */
export const acceptPatterns = (accept?: string | null): string[] =>
  `${accept ?? ''}`
    .toLowerCase()
    .match(/[^\s,;|]+/g)
    ?.flatMap(patternsFor) ?? [];

/** The media type that the browser gives a file, or else the one that its name suggests. */
export const claimedType = ({ name, type }: { name: string; type?: string }): string =>
  type && type !== 'application/octet-stream' ? type.replace(/;.*/, '').toLowerCase() : typeFromName(name);

/** Whether a file passes an `accept` list, written as for `<input type="file">` or more loosely. */
export function isAccepted(file: { name: string; type?: string }, accept?: string | null): boolean {
  const patterns = acceptPatterns(accept);
  const type = claimedType(file);
  const types = ['*/*', type, type.replace(/\/.*/, '/*')];
  const matches = (pattern: string): boolean =>
    pattern.includes('/') ? types.includes(pattern) : file.name.toLowerCase().endsWith(pattern);
  return patterns.length === 0 || patterns.some(matches);
}

/** Whether a file in a dropped folder is hidden, or left there by the operating system. */
export const isSystemFile = (name: string): boolean => /^(\.|~\$)|^(thumbs\.db|desktop\.ini|__macosx)$/i.test(name);
