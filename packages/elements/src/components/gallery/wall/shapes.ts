import { itemId, type GalleryObject } from '@cld-elements/core';
import type { Member } from '../collection.js';
import type { Scene } from '../scene.js';

/** An item's shape as far as it is given. Steps may change it, and then the picture has to tell. */
function givenRatio(member: Member, item: GalleryObject, steps: Scene['steps']): number | undefined {
  if (item.resourceType === 'spin') return 1;
  if (steps || item.transformation || (member instanceof Element && member.childElementCount > 0)) return undefined;
  const side = (name: 'width' | 'height'): number =>
    Number(member instanceof Element ? member.getAttribute(name) : (item[name] ?? item.asset?.[name]));
  const ratio = side('width') / side('height');
  return ratio > 0 && ratio < Infinity ? ratio : undefined;
}

/** Width over height of each item, as it is given or has been learned from its picture. */
export class Shapes {
  ratios: (number | undefined)[] = [];

  /** By what names a picture, so that it outlasts a change of the list. */
  readonly #learned = new Map<string, number>();
  #keys: string[] = [];
  #source?: Pick<Scene, 'members' | 'steps'>;

  constructor(private readonly describe: (member: Member) => GalleryObject) {}

  /** The list may have been changed in place. */
  forgetList(): void {
    this.#source = undefined;
  }

  /** Returns whether the list is another. */
  follow({ members, steps }: Scene): boolean {
    if (this.#source?.members === members && this.#source.steps === steps && this.ratios.length === members.length) {
      return false;
    }
    this.#source = { members, steps };
    const items = members.map(this.describe);
    this.#keys = items.map((item) => [itemId(item), item.version, item.transformation, steps].join());
    this.ratios = items.map(
      (item, at) => givenRatio(members[at] as Member, item, steps) ?? this.#learned.get(`${this.#keys[at]}`),
    );
    return true;
  }

  /** Returns whether that is news. A shape that has been used stays, so that nothing moves. */
  learn(index: number, ratio: number): boolean {
    if (index >= this.ratios.length || this.ratios[index] !== undefined) return false;
    this.ratios[index] = ratio;
    this.#learned.set(`${this.#keys[index]}`, ratio);
    return true;
  }
}
