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

/** A pattern is a media type such as `image/*`, or an extension. All three values are in lower case. */
function matchesPattern(pattern: string, name: string, type: string): boolean {
  if (!pattern.includes('/')) return name.endsWith(pattern.replace(/^\*?\.?/, '.'));
  return pattern === '*/*' || pattern === type || pattern === type.replace(/\/.*/, '/*');
}

/** Whether a file passes an `accept` list, written as for `<input type="file">`. */
export function isAccepted({ name, type }: { name: string; type?: string }, accept?: string | null): boolean {
  const patterns = accept?.toLowerCase().match(/[^\s,]+/g);
  if (!patterns) return true;
  const mediaType =
    type && type !== 'application/octet-stream' ? type.replace(/;.*/, '').toLowerCase() : typeFromName(name);
  return patterns.some((pattern) => matchesPattern(pattern, name.toLowerCase(), mediaType));
}

/** Whether a file in a dropped folder is hidden, or left there by the operating system. */
export const isSystemFile = (name: string): boolean => /^(\.|~\$)|^(thumbs\.db|desktop\.ini|__macosx)$/i.test(name);
