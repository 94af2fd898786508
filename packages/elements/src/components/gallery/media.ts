import { loadCode, readItem, type GalleryObject } from '@cld-elements/core';
import { define } from '../../base/define.js';
import { peek, pick } from '../../base/property.js';
import { hasRole, type Role } from '../../base/tree.js';
import { CldImage } from '../image/image.js';
import type { Member } from './collection.js';
import type { Scene } from './scene.js';

export const itemNames = ['publicId', 'src', 'asset', 'version', 'type', 'transformation'] as const;

/** What shows an item other than a picture. Its code loads with the first such item. */
const lateMedia = {
  video: { role: 'playsVideo', load: () => import('../video/index.js') },
  spin: { role: 'spins', load: () => import('../spin/index.js') },
} as const;

/** A child's attributes that do not go with it, since they would name it, size it or start it. */
const ownAttributes = new Set(['id', 'style', 'class', 'width', 'height', 'priority', 'sizes']);

export const isCopied = (name: string): boolean =>
  !ownAttributes.has(name) && !name.startsWith('on') && !name.startsWith('autoplay');

/** What a child is, other than a picture. */
export function kindOf(child: Element): keyof typeof lateMedia | undefined {
  if (hasRole(child, 'spins')) return 'spin';
  return hasRole(child, 'playsVideo') ? 'video' : undefined;
}

/** A member in any form, as one kind of object. */
export function describe(member: Member): GalleryObject {
  if (!(member instanceof Element)) return readItem(member);
  return readItem({
    ...Object.fromEntries(itemNames.map((name) => [name, peek(member, name)])),
    resourceType: kindOf(member),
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

/** Makes an element show a member. A child's attributes, steps and tracks go with it. */
function fill(element: HTMLElement, member: Member, steps: Scene['steps']): void {
  if (member instanceof Element) {
    for (const { name, value } of member.attributes) {
      if (isCopied(name)) element.setAttribute(name, value);
    }
    for (const child of member.children) {
      if (child.localName === 'track' || hasRole(child, 'step')) element.append(child.cloneNode(true));
    }
  }
  const item = describe(member);
  const chain = [item.transformation, steps].filter(Boolean);
  // Text needs no code for steps.
  const transformation = item.transformation instanceof Object ? chain : chain.join('/') || undefined;
  Object.assign(element, pick(item, itemNames), { transformation });
}

/** A child that is a subclass is shown by one of its own kind. */
const ownTag = (member: Member, role: Role): string | undefined =>
  member instanceof Element && hasRole(member, role) ? member.localName : undefined;

/** A member as a picture. */
export function imageOf(member: Member, properties: Partial<CldImage>, steps?: Scene['steps']): CldImage {
  // A subclass from `cld-elements/classes` comes with nothing registered.
  define('cld-image', CldImage);
  const image = document.createElement(ownTag(member, 'showsImage') ?? 'cld-image') as CldImage;
  image.className = 'picture';
  fill(image, member, steps);
  return Object.assign(image, { alt: describe(member).alt }, properties);
}

async function defineLate(load: () => Promise<unknown>): Promise<void> {
  try {
    await loadCode('the player', load);
  } catch {
    // The slide stays empty until the network returns, and the rest still work.
    addEventListener('online', () => defineLate(load), { once: true });
  }
}

/** A member as a player or a spin, if it is one. */
export function lateMediaOf(member: Member, steps: Scene['steps']): HTMLElement | undefined {
  const { resourceType: kind, alt, spin } = describe(member);
  if (kind !== 'video' && kind !== 'spin') return undefined;
  void defineLate(lateMedia[kind].load);
  const element = document.createElement(ownTag(member, lateMedia[kind].role) ?? `cld-${kind}`);
  fill(element, member, steps);
  return Object.assign(element, kind === 'spin' ? { source: spin ?? member } : { controls: true }, {
    className: 'player',
    label: alt,
    loading: 'eager',
  });
}
