import type { ResourceType } from './asset.js';

const IMAGE_TYPES = {
  jpg: 'image/jpeg',
  png: 'image/png',
  webp: 'image/webp',
  avif: 'image/avif',
  gif: 'image/gif',
  tiff: 'image/tiff',
  svg: 'image/svg+xml',
  heic: 'image/heic',
  bmp: 'image/bmp',
  ico: 'image/x-icon',
  jxl: 'image/jxl',
  jp2: 'image/jp2',
  psd: 'image/vnd.adobe.photoshop',
  pdf: 'application/pdf',
};

const VIDEO_TYPES = {
  mp4: 'video/mp4',
  mov: 'video/quicktime',
  webm: 'video/webm',
  mkv: 'video/x-matroska',
  avi: 'video/x-msvideo',
  ogv: 'video/ogg',
  flv: 'video/x-flv',
  mp3: 'audio/mpeg',
  m4a: 'audio/mp4',
  aac: 'audio/aac',
  wav: 'audio/wav',
  ogg: 'audio/ogg',
  flac: 'audio/flac',
};

const STREAMING_TYPES = { m3u8: 'application/x-mpegURL', mpd: 'application/dash+xml', vtt: 'text/vtt' };

// HTML and scripts are absent on purpose: an uploaded page must not run on the origin of the control routes.
const RAW_TYPES = {
  ts: 'video/mp2t',
  txt: 'text/plain',
  csv: 'text/csv',
  json: 'application/json',
  zip: 'application/zip',
  docx: 'application/vnd.openxmlformats-officedocument.wordprocessingml.document',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  pptx: 'application/vnd.openxmlformats-officedocument.presentationml.presentation',
};

const mediaTypes = new Map(Object.entries({ ...IMAGE_TYPES, ...VIDEO_TYPES, ...STREAMING_TYPES }));
const allTypes = new Map([...mediaTypes, ...Object.entries(RAW_TYPES)]);
const aliases = new Map(Object.entries({ jpeg: 'jpg', jpe: 'jpg', tif: 'tiff', heif: 'heic', m4v: 'mp4' }));

export const canonicalFormat = (name: string): string => aliases.get(name.toLowerCase()) ?? name.toLowerCase();

export const contentTypeOf = (format = ''): string =>
  allTypes.get(canonicalFormat(format)) ?? 'application/octet-stream';

/** Whether the end of an image or video URL is a format, rather than part of a dotted public ID. */
export const isMediaFormat = (name: string): boolean => mediaTypes.has(canonicalFormat(name));

/** Formats that Cloudinary also writes. At the end of a URL they are left as part of the public ID. */
const OTHER_FORMATS = new Set(
  'ai apng bw djvu eps ept eps3 flif glb gltf hdp indd j2k jpc jxr ps tga usdz wdp 3g2 3gp aiff amr m2ts mpeg mts mxf opus ts wmv'.split(
    ' ',
  ),
);

/** Whether `f_` may name it. */
export const isKnownFormat = (name: string): boolean => isMediaFormat(name) || OTHER_FORMATS.has(name.toLowerCase());

export function resourceTypeOfFormat(name: string): ResourceType {
  if (Object.hasOwn(IMAGE_TYPES, canonicalFormat(name))) return 'image';
  return Object.hasOwn(VIDEO_TYPES, canonicalFormat(name)) ? 'video' : 'raw';
}

/** Splits `a/b.c.jpg` into `a/b.c` and `jpg`. A dot that starts a name is part of it. */
export function splitExtension(path: string): { stem: string; extension?: string } {
  const [, stem, extension] = /^(.*[^/])\.([^./]+)$/s.exec(path) ?? [];
  return stem ? { stem, extension } : { stem: path };
}
