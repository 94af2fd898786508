import { fail } from '@cld-elements/core';
import { CldTransformation } from '@cld-elements/elements/classes';
import type { Settings } from '@cld-elements/elements/page';
import type { ShellOptions, Surroundings } from '@cld-elements/elements/shells';
import { withEdits } from './edits.js';
import { parsePage, walk, type HtmlElement } from './html-tree.js';
import { PageShells, type Place, type PrerenderWarning } from './page-shells.js';
import { isOwnScript, lowerPriority, scriptSettings } from './script-tag.js';

export type { PrerenderWarning };

/** The settings stand for what the page gives to `configure()`. Its script tag and its contexts beat them. */
export interface PrerenderOptions extends Settings, ShellOptions, Pick<Surroundings, 'sign'> {
  /** Hears of each tag that was left as it was. By default that goes to the console. */
  onWarning?(warning: PrerenderWarning): void;
}

/** In characters. A page of 10,000 images, with their shells, has about 30 million. */
const longestPage = 50_000_000;

function logWarning({ tagName, line, message }: PrerenderWarning): void {
  console.warn(`cld-elements: <${tagName}> on line ${line} was not prerendered. ${message}`);
}

/** Gives the library's tags in a page, or in a part of one, what they need to show their pictures before any script. */
export async function prerender(html: string, options: PrerenderOptions = {}): Promise<string> {
  if (typeof html !== 'string') fail('invalid-option', 'prerender takes the HTML as a string.');
  if (html.length > longestPage) {
    fail('invalid-option', `The page has ${html.length} characters, and prerender takes up to ${longestPage}.`);
  }
  if (!/<cld-/i.test(html)) return html;
  const page = parsePage(html);

  const scripts: HtmlElement[] = [];
  walk(page, true, (element) => {
    if (isOwnScript(element)) scripts.push(element);
    return true;
  });
  const settings = scripts.reduce<Settings>(scriptSettings, options);

  const shells = new PageShells(options, options.onWarning ?? logWarning);
  const outermost = { settings, sign: options.sign, stepElement: CldTransformation };
  walk<Place>(page, outermost, (element, place) => shells.visit(element, place));
  return withEdits(html, [...shells.edits, ...(shells.hasPriority ? scripts.flatMap(lowerPriority) : [])]);
}
