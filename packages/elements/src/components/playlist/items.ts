import { readItem, readSeconds, type GalleryItem, type GalleryObject } from '@cld-elements/core';

interface Details {
  title?: string | null;
  /** In seconds, or as a time such as `1:30`. Without it, the playlist asks the file. */
  duration?: number | string | null;
  /** An image's public ID, or a URL. */
  poster?: string | null;
  /** In place of the player's own. */
  captions?: string | boolean | null;
  chapters?: boolean | null;
}

/** A public ID, a URL, an object, or an Upload or Admin API result. */
export type PlaylistItem = string | (Exclude<GalleryItem, string> & Details);

/** An item in one form. */
export interface Entry extends Omit<Details, 'title' | 'duration'> {
  /** What names its asset, as a player takes that. */
  name: Pick<GalleryObject, 'publicId' | 'src' | 'asset' | 'version' | 'type' | 'transformation'>;
  /** The same for the same asset, in whichever list it comes. */
  key: string;
  title: string;
  duration?: number;
}

type Described = GalleryObject & Details & { display_name?: string };

export function entryOf(given: PlaylistItem): Entry {
  const item: Described = readItem(given);
  const { publicId, src, version, type, transformation, poster, captions, chapters } = item;
  const asset = item.asset ? { resource_type: 'video', ...item.asset } : undefined;
  const id = asset?.public_id ?? publicId ?? src?.replace(/\.\w+(\?.*)?$/, '') ?? '';
  const duration = item.duration ?? (asset as Details | undefined)?.duration;
  return {
    name: { publicId, src, asset, version, type, transformation },
    key: JSON.stringify([id, src, version ?? asset?.version, type ?? asset?.type, transformation]),
    title: `${item.title || item.caption || item.display_name || item.alt || `${id}`.replace(/.*\//, '')}`,
    duration: (typeof duration === 'number' ? duration : readSeconds(duration ?? '')) || undefined,
    poster,
    captions,
    chapters,
  };
}
