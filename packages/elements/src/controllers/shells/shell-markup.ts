import type { CSSResult } from '@lit/reactive-element';
import type { ImageAttributes } from '@cld-elements/core';
import { shellId } from '../../base/shell.js';
import { pictureKey } from './sent-pictures.js';
import type { ServerTag, Surroundings } from './server-tag.js';

/** What a tag shows before its script has come. */
export interface Shell {
  /** The element's own, so that the two cannot drift apart. */
  styles: CSSResult[];
  /** What the element would add to those, and what only the shell needs. */
  css: string;
  html: string;
  /** Without its styles it would be a mess, and stays hidden. */
  needsStyles?: boolean;
  /** It has a picture that the page loads ahead of all others. */
  hasPriority?: boolean;
}

/** It gives nothing for a tag that needs no shell, and throws for one whose picture a server cannot know. */
export type ShellMaker = (tag: ServerTag, around: Surroundings) => Shell | undefined;

export interface ShellOptions {
  /** For a Content Security Policy that allows styles by nonce. */
  nonce?: string;
  /** Turn it off for a policy that allows no `<style>` at all. The page then needs `styles.css`. */
  inlineStyles?: boolean;
}

const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export const escapeHtml = (text: string): string => text.replace(/[&<>"]/g, (sign) => entities[sign] ?? sign);

function attributeText(attributes: Record<string, string | number | null | undefined>): string {
  let text = '';
  for (const [name, value] of Object.entries(attributes)) {
    if (value != null) text += ` ${name}="${escapeHtml(`${value}`)}"`;
  }
  return text;
}

export interface SentImage extends ImageAttributes {
  /** The picture's URL at no width, by which the element knows it again. */
  url: string;
  alt?: string | null;
  part?: string;
  isLazy: boolean;
  priority?: boolean;
  crossorigin?: string | null;
}

export function imageMarkup({ url, alt, part, isLazy, priority, crossorigin, ...sources }: SentImage): string {
  const hints = { loading: isLazy ? 'lazy' : undefined, fetchpriority: priority ? 'high' : undefined, crossorigin };
  return `<img${attributeText({ part, alt: alt ?? '', ...hints, ...sources, 'data-sent': pictureKey(url) })}>`;
}

/** Whether a tag leaves its picture until it nears the viewport. */
export const isLazy = ({ priority, loading }: { priority?: boolean; loading?: string | null }): boolean =>
  !priority && loading !== 'eager';

/** The attributes of the `<template>` that holds a shell. Where it stays a child, the slot keeps it out of every other. */
export const templateAttributes = { shadowrootmode: 'open', slot: shellId };

/** What goes into that `<template>`. */
export function shellContent(shell: Shell, { nonce, inlineStyles = true }: ShellOptions = {}): string {
  const css = `${shell.styles.join('')}#${shellId}{display:contents!important}${shell.css}`;
  const style = inlineStyles ? `<style${attributeText({ nonce })}>${css}</style>` : '';
  // Lit renders before the first node that it finds, which must outlast the shell.
  return `<template></template><span id="${shellId}"${shell.needsStyles ? ' hidden' : ''}>${style}${shell.html}</span>`;
}
