import { page, type Settings } from '@cld-elements/elements/page';
import {
  serverImage,
  settingsIn,
  shellContent,
  type SentImage,
  type ServerTag,
  type ShellMaker,
  type Surroundings,
} from '@cld-elements/elements/shells';

/** What a wrapper has from the wrappers around it. A server has no DOM to read that from. */
export interface Outer {
  settings: Settings;
  /** For the `<style>` in a shell. */
  nonce?: string;
  /** It is inside an element that decides in the browser whether its media may be fetched at all. */
  isHeld?: boolean;
}

let stepElement: Surroundings['stepElement'];

/** A step's wrapper brings the class with which its parent reads it. */
export function knowSteps(element: Surroundings['stepElement']): void {
  stepElement = element;
}

const surroundingsOf = ({ settings }: Outer): Surroundings => ({
  settings: settingsIn({ properties: { ...settings } }, page.settings),
  stepElement,
});

/** What goes into the `<template>` of a wrapper's shell, if a server can know its picture. */
export function wrapperShell(makeShell: ShellMaker, tag: ServerTag, outer: Outer): string | undefined {
  try {
    const shell = outer.isHeld ? undefined : makeShell(tag, surroundingsOf(outer));
    return shell && shellContent(shell, { nonce: (tag.properties?.nonce as string | undefined) ?? outer.nonce });
  } catch {
    // The element loads it in the browser, or reports what is wrong, and the rest of the page still renders.
    return undefined;
  }
}

/** A gallery's children are its items. It sends the picture of the first itself, and shows none of theirs. */
export const hidesChildren = (tagName: string): boolean => tagName === 'cld-gallery';

/** Whether, in a unit test, an image's wrapper adds an `<img>` to be found by its role. */
export const needsTestImage = ({ children }: ServerTag, { isHeld }: Outer): boolean =>
  !isHeld && !children.some(({ tagName }) => tagName === 'img' || tagName === 'picture');

/** An image's `<img>`, to be sent as an ordinary child. Any child but a step may be the user's own `<img>`. */
export function wrapperImage(tag: ServerTag, outer: Outer): SentImage | undefined {
  const hasOtherChild = tag.children.some(({ tagName }) => tagName !== 'cld-transformation' && tagName !== '#text');
  try {
    return outer.isHeld || hasOtherChild ? undefined : serverImage(tag, surroundingsOf(outer)).img;
  } catch {
    // As above.
    return undefined;
  }
}
