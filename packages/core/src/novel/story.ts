import { fail } from '../error.js';
import { loadCode } from '../load-code.js';
import { checkLines, type Line } from './script.js';

/** Lines in the order that they are read, which may depend on choices. */
export interface Story {
  /** Those that are known so far. */
  readonly lines: readonly Line[];
  /** What it is made from, to tell it from another. */
  readonly source: unknown;
  /** The choices made, and the seed of its random numbers, which together give the same lines again. */
  readonly path: { choices: number[]; seed: number };
  /** Makes the lines up to this one known, as far as they can be without a choice. */
  readTo(index: number): void;
  /** What can be chosen after a line. */
  choicesAt(index: number): string[];
  /** Chooses, and forgets whatever had followed that line. */
  choose(index: number, choice: number): void;
  /** The same story along another path. It throws if that path does not fit. */
  replay(choices: readonly number[], seed?: number): Story;
}

export function linearStory(script: unknown): Story {
  const lines = checkLines(script);
  const story: Story = {
    lines,
    source: lines,
    path: { choices: [], seed: 0 },
    readTo: () => undefined,
    choicesAt: () => [],
    choose: () => undefined,
    replay: (choices) =>
      choices.length ? fail('invalid-save', 'The save has choices, and this story has none.') : story,
  };
  return story;
}

/** A list, an object, or a list of objects after a comment or a code fence, which is meant as JSON though it is not. */
const looksLikeJson = /^\s*(\[|\{\s*"|(\/\/|```).*\s+\[\s*\{)/;

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const [, position] = /position (\d+)/.exec(`${error}`) ?? [];
    const where = position ? ` on line ${text.slice(0, Number(position)).split('\n').length} of the file` : '';
    fail('invalid-script', `The script is not valid JSON${where}: ${(error as Error).message}.`);
  }
}

/** Reads a script: a JSON list of lines, Ink that has been compiled to JSON, or Ink's own source. */
export async function storyFromText(given: string): Promise<Story> {
  const text = given
    .replace(/^\ufeff/, '')
    .replace(/\r\n?/g, '\n')
    .trimEnd();
  // What a server sends in place of a missing file would compile as Ink.
  if (/^\s*<(!doctype|html)/i.test(text)) fail('invalid-script', 'The script is a web page. Check its URL.');
  if (!looksLikeJson.test(text)) {
    const { compileInk } = await loadCode('the Ink compiler', () => import('./ink-compiler.js'));
    return compileInk(text);
  }
  const json = parseJson(text);
  const { inkVersion, lines } = Object(json);
  if (!inkVersion) return linearStory(lines ?? json);
  const { InkStory } = await loadCode('the Ink runtime', () => import('./ink-story.js'));
  return new InkStory(JSON.stringify(json), json);
}
