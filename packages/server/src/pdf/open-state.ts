import { Unstampable } from './objects.js';

// Whatever a page's drawing leaves open still holds for what is drawn after it: a clip, a scale, a hidden layer. So the
// drawing is read, without being changed, to learn what must be closed before the stamp.

/** A comment, a name, the start of a string, a bracket, or a word, which is a number or an operator. */
const tokenPattern = String.raw`%[^\r\n]*|/[^\0\t\n\f\r ()<>[\]{}/%]*|<<|>>|[(<[\]]|[^\0\t\n\f\r ()<>[\]{}/%]+`;

/** An inline image's data has no length. It ends at an `EI` that text follows, and not more data. */
const imageEndPattern = String.raw`EI(?=$|[\t\n\f\r ][\t\n\f\r -~]{0,9}$|[\t\n\f\r ][\t\n\f\r -~]{10})`;

const pathStarts = new Set(['m', 're']);
const pathEnds = new Set(['n', 'f', 'F', 'f*', 'S', 's', 'B', 'B*', 'b', 'b*']);

/** Each operator that opens something, with the one that closes it. */
const closers = new Map([
  ['q', 'Q'],
  ['BT', 'ET'],
  ['BMC', 'EMC'],
  ['BDC', 'EMC'],
  ['BX', 'EX'],
]);
const closing = new Set(closers.values());

const tokensAtOnce = 50_000;
const deepestNesting = 1000;

const cutOff = (what: string): Unstampable => new Unstampable(`ends in the middle of ${what}`);

function endOfString(content: string, start: number): number {
  let depth = 1;
  for (let at = start; at < content.length; at++) {
    const letter = content[at];
    if (letter === '\\') at++;
    else if (letter === '(') depth++;
    else if (letter === ')') depth--;
    if (depth === 0) return at + 1;
  }
  throw cutOff('a string');
}

function endOfHexString(content: string, start: number): number {
  const end = content.indexOf('>', start);
  if (end < 0) throw cutOff('a string');
  return end + 1;
}

function endOfImage(content: string, start: number): number {
  const end = new RegExp(imageEndPattern, 'g');
  end.lastIndex = start;
  if (!end.test(content)) throw cutOff('an image');
  return end.lastIndex;
}

/** The tokens after which raw data follows, each with what finds its end. */
const rawData = new Map([
  ['(', endOfString],
  ['<', endOfHexString],
  ['ID', endOfImage],
]);

function* tokensOf(content: string): Generator<string> {
  const pattern = new RegExp(tokenPattern, 'g');
  for (let match = pattern.exec(content); match; match = pattern.exec(content)) {
    const [token] = match;
    pattern.lastIndex = rawData.get(token)?.(content, pattern.lastIndex) ?? pattern.lastIndex;
    yield token;
  }
}

/** Follows what a drawing opens and closes. */
class OpenState {
  /** The operators that would close what is open, the outermost first. */
  readonly #owed: string[] = [];
  #surplusRestores = 0;
  #brackets = 0;
  #hasPath = false;

  read(token: string): void {
    const closer = closers.get(token);
    if (closer) this.#open(closer);
    else if (closing.has(token)) this.#close(token);
    else if (token === '[' || token === '<<' || token === 'BI') this.#brackets++;
    else if (token === ']' || token === '>>' || token === 'ID') this.#brackets = Math.max(0, this.#brackets - 1);
    else if (pathStarts.has(token)) this.#hasPath = true;
    else if (pathEnds.has(token)) this.#hasPath = false;
  }

  fence(): Fence {
    if (this.#brackets > 0) throw cutOff('a list');
    return {
      before: 'q\n'.repeat(1 + this.#surplusRestores),
      after: ['', ...(this.#hasPath ? ['n'] : []), ...this.#owed.toReversed(), 'Q', ''].join('\n'),
    };
  }

  #open(closer: string): void {
    // Text objects do not nest, so one `ET` ends any number of them.
    if (closer === 'ET' && this.#owed.includes(closer)) return;
    this.#owed.push(closer);
    if (this.#owed.length > deepestNesting) throw new Unstampable('is nested too deeply');
  }

  #close(closer: string): void {
    const index = this.#owed.lastIndexOf(closer);
    if (index >= 0) this.#owed.splice(index, 1);
    else if (closer === 'Q') this.#surplusRestores++;
  }
}

/** What to put before and after a page's drawing, so that what follows starts from the page's initial state. */
export interface Fence {
  before: string;
  after: string;
}

/** Reads a drawing, given as one character for each byte. `breathe` is awaited now and then, to let other work run. */
export async function fenceFor(content: string, breathe: () => Promise<void>): Promise<Fence> {
  const state = new OpenState();
  let count = 0;
  for (const token of tokensOf(content)) {
    state.read(token);
    count++;
    if (count % tokensAtOnce === 0) await breathe();
  }
  return state.fence();
}
