import { readItem, type GalleryObject } from '@cld-elements/core';
import { create, createIcon } from '../../base/create.js';
import { attributeName } from '../../base/properties.js';
import type { CldImage } from '../image/image.js';
import type { Member } from './collection.js';

export function describe(member: Member): GalleryObject {
  if (!(member instanceof Element)) return readItem(member);
  // A child may not be upgraded yet, and then has only its attributes.
  const read = (name: string): never => (Object(member)[name] ?? member.getAttribute(attributeName(name))) as never;
  return readItem({
    ...Object.fromEntries(
      ['publicId', 'src', 'asset', 'version', 'type', 'transformation'].map((name) => [name, read(name)]),
    ),
    resourceType: member.localName === 'cld-video' ? 'video' : undefined,
    alt: read('alt') ?? read('label'),
    caption: member.getAttribute('data-caption'),
  });
}

/** An element for an item. A child's attributes, steps and tracks go with it, less what sizes it or starts it. */
function elementOf<Tag extends 'cld-image' | 'cld-video'>(
  tag: Tag,
  member: Member,
  more: object,
): HTMLElementTagNameMap[Tag] {
  const element = create(tag);
  if (member instanceof Element) {
    for (const { name, value } of member.attributes) {
      if (!/^(on|autoplay|(id|style|class|width|height|priority|sizes)$)/.test(name)) element.setAttribute(name, value);
    }
    for (const child of member.querySelectorAll(':scope > :is(cld-transformation, track)'))
      element.append(child.cloneNode(true));
  }
  const { publicId, src, asset, version, type, transformation, alt } = describe(member);
  return Object.assign(element, { publicId, src, asset, version, type, transformation, alt, label: alt }, more);
}

/** An item as a picture: for a video, its middle frame. */
export function imageOf(member: Member, more: Partial<CldImage>): CldImage {
  const { publicId, src, asset, version, type, resourceType } = describe(member);
  const record = {
    public_id: src || publicId,
    secure_url: src,
    resource_type: resourceType,
    version,
    type: src ? 'fetch' : type,
  };
  return elementOf('cld-image', member, {
    ...more,
    ...(resourceType === 'video' && { asset: asset ?? record, format: 'jpg' }),
  });
}

export function videoOf(member: Member): HTMLElement {
  // If the player cannot load, the slide stays empty and the rest still work.
  import('../video/index.js').catch(Boolean);
  return elementOf('cld-video', member, { controls: true, loading: 'eager' });
}

/** A round button over the picture. */
export const iconButton = (name: string, path: string, onclick: () => unknown): HTMLButtonElement =>
  create('button', { part: `button ${name}`, onclick }, createIcon(path));

export function label(button: HTMLElement, text: string): void {
  if (button.title !== text) button.ariaLabel = button.title = text;
}
