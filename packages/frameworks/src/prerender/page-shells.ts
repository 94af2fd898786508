import {
  bannerShell,
  compareShell,
  galleryShell,
  pdfViewerShell,
  settingsIn,
  shellContent,
  templateAttributes,
  videoShell,
  type ShellMaker,
  type ShellOptions,
  type Surroundings,
} from '@cld-elements/elements/shells';
import type { Edit } from './edits.js';
import { attributesOf, isHtml, isShadowRoot, serverTagOf, type HtmlElement } from './html-tree.js';
import { LookAlikes } from './look-alikes.js';

/** Their children are items, steps or a fallback, or must wait for a verdict. */
const hidesChildren = new Set(['cld-gallery', 'cld-image', 'cld-moderation', 'cld-pdf-viewer', 'cld-video']);
const providesSettings = new Set(['cld-banner', 'cld-context']);

/** Marks the shells that a later run may replace. Those of a wrapper are made from props that the HTML does not have. */
const mark = 'data-prerendered';
const templateStart = `<template shadowrootmode="${templateAttributes.shadowrootmode}" slot="${templateAttributes.slot}" ${mark}>`;

export interface Place extends Surroundings {
  isHidden?: boolean;
}

export interface PrerenderWarning {
  tagName: string;
  /** Of the tag's start, from 1. */
  line: number;
  /** Why the tag was left as it was. */
  message: string;
}

/** Gathers the edits that give each tag of a page its shell. */
export class PageShells {
  readonly edits: Edit[] = [];
  /** Some picture is to load ahead of all else. */
  hasPriority = false;

  readonly #images = new LookAlikes();
  readonly #shellMakers = new Map<string, ShellMaker>([
    ['cld-banner', bannerShell],
    ['cld-compare', compareShell],
    ['cld-gallery', galleryShell],
    ['cld-image', (tag, around) => this.#images.shellOf(tag, around)],
    ['cld-pdf-viewer', pdfViewerShell],
    ['cld-video', videoShell],
  ]);

  constructor(
    private readonly options: ShellOptions,
    private readonly warn: (warning: PrerenderWarning) => void,
  ) {}

  /** Returns the place for the elements inside. */
  visit(element: HtmlElement, place: Place): Place {
    const { tagName } = element;
    if (!tagName.startsWith('cld-') || !isHtml(element)) return place;
    const makeShell = this.#shellMakers.get(tagName);
    if (makeShell) this.#render(element, () => (place.isHidden ? undefined : makeShell(serverTagOf(element), place)));
    if (hidesChildren.has(tagName)) return { ...place, isHidden: true };
    if (!providesSettings.has(tagName)) return place;
    return { ...place, settings: settingsIn({ attributes: attributesOf(element) }, place.settings) };
  }

  #render(element: HtmlElement, makeShell: () => ReturnType<ShellMaker>): void {
    const startTag = element.sourceCodeLocation?.startTag;
    const earlier = element.childNodes.find(isShadowRoot);
    const isReplaceable = earlier?.sourceCodeLocation?.endTag && mark in attributesOf(earlier);
    if (!startTag || (earlier && !isReplaceable)) return;
    const { startOffset = startTag.endOffset, endOffset = startTag.endOffset } = earlier?.sourceCodeLocation ?? {};
    // An earlier shell goes in any case, since it may show what the tag no longer does.
    const edit = { start: startOffset, end: endOffset, text: '' };
    this.edits.push(edit);
    try {
      const shell = makeShell();
      if (shell) edit.text = `${templateStart}${shellContent(shell, this.options)}</template>`;
      if (shell?.hasPriority) this.hasPriority = true;
    } catch (error) {
      this.warn({ tagName: element.tagName, line: startTag.startLine, message: (error as Error).message });
    }
  }
}
