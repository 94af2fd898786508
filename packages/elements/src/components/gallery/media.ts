import { loadCode, readItem, type GalleryObject } from '@cld-elements/core';
import { define } from '../../base/define.js';
import { peek, pick } from '../../base/property.js';
import { hasRole, type Role } from '../../base/tree.js';
import { CldImage } from '../image/image.js';
import type { CldVideo } from '../video/video.js';
import type { Member } from './collection.js';

export const itemNames = ['publicId', 'src', 'asset', 'version', 'type', 'transformation'] as const;

/** A child's attributes that do not go with it, since they would name it, size it or start it. */
const ownAttributes = new Set(['id', 'style', 'class', 'width', 'height', 'priority', 'sizes']);

export const isCopied = (name: string): boolean =>
  !ownAttributes.has(name) && !name.startsWith('on') && !name.startsWith('autoplay');

/** A member in any form, as one kind of object. */
export function describe(member: Member): GalleryObject {
  if (!(member instanceof Element)) return readItem(member);
  return readItem({
    ...Object.fromEntries(itemNames.map((name) => [name, peek(member, name)])),
    resourceType: hasRole(member, 'playsVideo') ? 'video' : undefined,
    alt: (peek(member, 'alt') ?? peek(member, 'label')) as string | undefined,
    caption: member.getAttribute('data-caption'),
  });
}

/** Frameworks hand over an equal list as a new one, which is no reason to load its pictures again. */
export function isSameMember(one: Member, other: Member | undefined): boolean {
  if (one?.constructor !== Object || other?.constructor !== Object) return one === other;
  return Object.keys({ ...Object(one), ...Object(other) }).every((key) => Object(one)[key] === Object(other)[key]);
}

/** A member as it is now, to compare with after a change in place. */
export const snapshotOf = (member: Member): Member => (member?.constructor === Object ? { ...Object(member) } : member);

export const isVideo = (member: Member): boolean => describe(member).resourceType === 'video';

/** Makes an element show a member. A child's attributes, steps and tracks go with it. */
function fill(element: CldImage | CldVideo, member: Member): void {
  if (member instanceof Element) {
    for (const { name, value } of member.attributes) {
      if (isCopied(name)) element.setAttribute(name, value);
    }
    for (const child of member.children) {
      if (child.localName === 'track' || hasRole(child, 'step')) element.append(child.cloneNode(true));
    }
  }
  Object.assign(element, pick(describe(member), itemNames));
}

/** A child that is a subclass is shown by one of its own kind. */
const ownTag = (member: Member, role: Role): string | undefined =>
  member instanceof Element && hasRole(member, role) ? member.localName : undefined;

/** A member as a picture. */
export function imageOf(member: Member, properties: Partial<CldImage>): CldImage {
  // A subclass from `cld-elements/classes` comes with nothing registered.
  define('cld-image', CldImage);
  const image = document.createElement(ownTag(member, 'showsImage') ?? 'cld-image') as CldImage;
  image.className = 'picture';
  fill(image, member);
  return Object.assign(image, { alt: describe(member).alt }, properties);
}

async function definePlayer(): Promise<void> {
  try {
    await loadCode('the player', () => import('../video/index.js'));
  } catch {
    // The slide stays empty until the network returns, and the rest still work.
    addEventListener('online', definePlayer, { once: true });
  }
}

export function videoOf(member: Member): CldVideo {
  void definePlayer();
  const video = document.createElement(ownTag(member, 'playsVideo') ?? 'cld-video') as CldVideo;
  video.className = 'player';
  fill(video, member);
  video.label = describe(member).alt;
  video.controls = true;
  video.loading = 'eager';
  return video;
}
