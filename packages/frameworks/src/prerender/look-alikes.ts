import { escapeHtml, imageShell, type ServerTag, type Shell, type Surroundings } from '@cld-elements/elements/shells';

/** An ID that a URL has as it is: with nothing to escape, no dot, and no folder that reads as a version. */
const plainId = /^(?!v\d+\/)[\w-]+(\/[\w-]+)*$/;

/** Text that no page has by chance. */
const idMark = 'cld7f3a9c1e5b';
const altMark = 'cld2d8e6b4f0a';

/** A shell whose markup is cut where the `alt` goes, and each piece where the ID goes. */
interface Pattern {
  shell: Shell;
  pieces: string[][];
}

/**
 * Makes the shells of images. The many images of a long page mostly differ only in ID and `alt`, so those that do share
 * one shell, into which each puts its own.
 */
export class LookAlikes {
  readonly #patterns = new WeakMap<object, Map<string, Pattern | undefined>>();

  shellOf(tag: ServerTag, around: Surroundings): Shell | undefined {
    const { 'public-id': id = '', alt = '', ...look } = tag.attributes ?? {};
    // A signature covers the ID, and a suffix makes the version depend on it.
    const isAlike = plainId.test(id) && tag.children.length === 0 && !around.sign && !look.suffix;
    const pattern = isAlike ? this.#patternFor(look, id.includes('/'), around) : undefined;
    if (!pattern) return imageShell(tag, around);
    const html = pattern.pieces.map((pieces) => pieces.join(id)).join(escapeHtml(alt.trim()));
    return { ...pattern.shell, html };
  }

  #patternFor(look: ServerTag['attributes'], isInFolder: boolean, around: Surroundings): Pattern | undefined {
    const patterns = this.#patterns.get(around.settings) ?? new Map<string, Pattern | undefined>();
    this.#patterns.set(around.settings, patterns);
    const key = JSON.stringify([look, isInFolder]);
    // An ID in a folder gets a version.
    if (!patterns.has(key)) patterns.set(key, patternOf(look, isInFolder ? `${idMark}/${idMark}` : idMark, around));
    return patterns.get(key);
  }
}

function patternOf(look: ServerTag['attributes'], id: string, around: Surroundings): Pattern | undefined {
  try {
    const attributes = { ...look, 'public-id': id, alt: altMark };
    const shell = imageShell({ tagName: 'cld-image', attributes, children: [] }, around);
    return shell && { shell, pieces: shell.html.split(altMark).map((piece) => piece.split(id)) };
  } catch {
    // The tag itself fails likewise, with its own ID in the message.
    return undefined;
  }
}
