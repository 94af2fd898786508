import { isAccepted } from '@cld-elements/core';
import type { Converter } from '../../base/converters.js';

export type Source = 'file' | 'link' | 'camera';

interface SourceOptions {
  sources?: string | readonly string[] | null;
  noLinks?: boolean;
}

/** With the names that Cloudinary's Upload Widget and Uppy give them. */
const sourcesByName = new Map<string, Source>([
  ['file', 'file'],
  ['files', 'file'],
  ['local', 'file'],
  ['link', 'link'],
  ['links', 'link'],
  ['url', 'link'],
  ['camera', 'camera'],
  ['webcam', 'camera'],
]);

/** Reads words between spaces or commas, a list or JSON, and gives the known ones between spaces. */
export const sourceList: Converter = (value, complain) => {
  const words = `${value ?? ''}`.toLowerCase().match(/[^\s,"'[\]]+/g) ?? [];
  if (!words.every((word) => sourcesByName.has(word))) complain('any of file, link, camera');
  return [...new Set(words.flatMap((word) => sourcesByName.get(word) ?? []))].join(' ') || undefined;
};

/** Which of the camera's two kinds of file `accept` lets through. */
export const capturesFor = (accept?: string | null): { photo: boolean; video: boolean } => ({
  photo: isAccepted({ name: 'photo.jpg' }, accept),
  video: ['video.webm', 'video.mp4'].some((name) => isAccepted({ name }, accept)),
});

/** The sources on offer, in order. There is always one. */
export function sourcesOf({ sources, noLinks }: SourceOptions): Source[] {
  const wanted = `${sources ?? 'file link'}`.split(' ') as Source[];
  const offered = wanted.filter((source) => source !== 'link' || !noLinks);
  return offered.length > 0 ? offered : ['file'];
}
