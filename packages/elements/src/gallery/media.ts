import { readItem, type GalleryObject } from '../../../core/src/gallery/items.js';
import { create, createIcon } from '../base/create.js';
import type { CldImage } from '../image/image.js';
import type { Member } from './collection.js';

export function describe(member: Member): GalleryObject {
  if (!(member instanceof Element)) return readItem(member);
  // A child may not be upgraded yet, and then has only its attributes.
  const read = (name: string, attribute = name): never =>
    (Object(member)[name] ?? member.getAttribute(attribute)) as never;
  return readItem({
    ...{
      publicId: read('publicId', 'public-id'),
      src: read('src'),
      asset: read('asset'),
      version: read('version'),
      type: read('type'),
    },
    transformation: read('transformation'),
    resourceType: member.localName === 'cld-video' ? 'video' : undefined,
    alt: read('alt') ?? read('label'),
    caption: member.getAttribute('data-caption'),
  });
}

/** Copies of a child's steps and tracks. */
const childrenOf = (member: Member): Node[] =>
  member instanceof Element
    ? [...member.querySelectorAll(':scope > :is(cld-transformation, track)')].map((child) => child.cloneNode(true))
    : [];

/** An item as a picture: for a video, its middle frame. */
export function imageOf(member: Member): CldImage {
  const { publicId, src, asset, version, type, transformation, resourceType, alt } = describe(member);
  const record = resourceType === 'video' &&
    publicId && { public_id: publicId, resource_type: resourceType, version, type };
  return create(
    'cld-image',
    { publicId, src, version, type, transformation, alt, asset: (asset ?? record) as CldImage['asset'] },
    ...childrenOf(member),
  );
}

export function videoOf(member: Member): HTMLElement {
  const { publicId, src, asset, version, type, transformation, alt } = describe(member);
  // If the player cannot load, the slide stays empty and the rest still work.
  import('../video/index.js').catch(Boolean);
  const properties = { publicId, src, asset, version, type, transformation, label: alt };
  return create('cld-video', { ...properties, controls: true, loading: 'eager' }, ...childrenOf(member));
}

/** A round button over the picture. */
export const iconButton = (name: string, path: string, onclick: () => unknown): HTMLButtonElement =>
  create('button', { part: `button ${name}`, onclick }, createIcon(path));

export function label(button: HTMLElement, text: string): void {
  button.ariaLabel = button.title = text;
}
