import type { AssetRecord, GalleryObject } from '@cld-elements/core';

type VideoName = Pick<GalleryObject, 'publicId' | 'src' | 'asset' | 'version' | 'type'>;

/** The asset that has an image show a video's middle frame. */
export function frameOf({ publicId, src, asset, version, type }: VideoName): AssetRecord {
  return (
    asset ?? {
      public_id: src || publicId || '',
      secure_url: src ?? undefined,
      resource_type: 'video',
      version: version ?? undefined,
      type: (src ? 'fetch' : type) ?? undefined,
    }
  );
}
