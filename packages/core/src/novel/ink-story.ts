import { Story as Ink } from 'inkjs';
import { fail } from '../error.js';
import { frameAt, type Character, type Line } from './script.js';
import type { Story } from './story.js';

/** A place where the reader chooses: after which line, and Ink's state there, for coming back to it. */
interface Fork {
  index: number;
  options: string[];
  state: string;
  chosen?: number;
}

/** The tags that set the line's field of the same name. */
const fieldTags = new Set(['speaker', 'background', 'transformation', 'music', 'voice']);

/** How many milliseconds Ink may run for one line. */
const longestRun = 2000;

/** How far a replay reads on towards a choice, since a story can print for ever. */
const mostReadsToChoice = 100_000;

/** Applies one of Ink's tags to a line. Tags that set no stage are the writer's own business. */
function applyTag(line: Line, tag: string, onStage: readonly Character[]): void {
  const [, key = '', given = ''] = /^\s*(\w+)\s*:\s*(.*?)\s*$/.exec(tag) ?? [];
  const field = key.toLowerCase().replace('centre', 'center');
  const value = given === 'none' ? null : given;
  if (fieldTags.has(field)) Object.assign(line, { [field]: value });
  if (field !== 'left' && field !== 'center' && field !== 'right') return;
  const [id, expression, name] = value?.split(/\s*,\s*/) ?? [];
  const others = (line.characters ?? onStage).filter((other) => other.position !== field && other.id !== id);
  line.characters = id ? [...others, { id, position: field, expression, name }] : others;
}

/** A branching story, run by Ink a few lines ahead of the reader. */
export class InkStory implements Story {
  readonly lines: Line[] = [];

  readonly #ink: Ink;
  readonly #seed: number;
  #forks: Fork[] = [];
  #error?: string;

  constructor(
    private readonly json: string,
    readonly source: unknown,
    seed = Math.floor(Math.random() * 1e6),
  ) {
    try {
      this.#ink = new Ink(json);
    } catch (error) {
      fail('invalid-script', `Ink cannot read the compiled story: ${error}.`);
    }
    this.#seed = seed;
    this.#ink.state.storySeed = seed;
    this.#ink.onError = (message: string) => {
      if (!message.includes('WARNING')) this.#error ??= message;
    };
  }

  get path(): Story['path'] {
    return { choices: this.#forks.flatMap(({ chosen }) => chosen ?? []), seed: this.#seed };
  }

  readTo(index: number): void {
    const { lines } = this;
    // One line further, to learn whether the last that was asked for ends in a choice.
    while (lines.length <= index + 1 && this.#canContinue) {
      const line = this.#nextLine();
      if (line && this.#isWorthShowing(line)) lines.push(line);
    }
    // A fault further on is not the reader's concern until they reach it.
    if (this.#error && index >= lines.length) {
      fail('invalid-script', `Ink, after line ${lines.length}: ${this.#error}`.replace(/\.?$/, '.'));
    }
    this.#noteFork();
  }

  choicesAt(index: number): string[] {
    return this.#forks.find((fork) => fork.index === index)?.options ?? [];
  }

  choose(index: number, choice: number): void {
    const fork = this.#forks.find((each) => each.index === index);
    if (!fork || !(choice in fork.options)) fail('invalid-option', `There is no choice ${choice} here.`);
    this.#forks = this.#forks.filter((each) => each.index <= index);
    fork.chosen = choice;
    this.lines.length = index + 1;
    this.#error = undefined;
    this.#ink.state.LoadJson(fork.state);
    this.#ink.ChooseChoiceIndex(choice);
  }

  replay(choices: readonly number[], seed?: number): InkStory {
    const story = new InkStory(this.json, this.source, seed);
    for (const choice of choices) {
      story.#readToChoice();
      story.choose(story.lines.length - 1, choice);
    }
    return story;
  }

  get #canContinue(): boolean {
    return this.#ink.canContinue && !this.#error;
  }

  get #lastLineHasFork(): boolean {
    return this.#forks.at(-1)?.index === this.lines.length - 1;
  }

  #readToChoice(): void {
    this.readTo(this.lines.length);
    for (let reads = 0; this.#ink.canContinue && reads < mostReadsToChoice; reads++) this.readTo(this.lines.length);
  }

  /** Runs Ink to its next words, or to where it stops. A fault on the way gives no line. */
  #nextLine(): Line | undefined {
    const ink = this.#ink;
    const line: Line = { text: '' };
    const onStage = frameAt(this.lines, this.lines.length - 1, {}).characters ?? [];
    while (this.#canContinue) {
      try {
        ink.ContinueAsync(longestRun);
        if (!ink.asyncContinueComplete) throw new Error('it runs on without printing anything');
      } catch (error) {
        this.#error ??= `${error}`;
        return undefined;
      }
      // Tags on a line of their own go with the next words.
      for (const tag of ink.currentTags ?? []) applyTag(line, tag, onStage);
      line.text = ink.currentText?.trim() ?? '';
      if (line.text || !ink.canContinue) return line;
    }
    return undefined;
  }

  /** A line without words counts if it changes the stage, or if choices follow that have no other line to go with. */
  #isWorthShowing({ text, ...stage }: Line): boolean {
    if (text || Object.keys(stage).length > 0) return true;
    return this.#ink.currentChoices.length > 0 && (this.lines.length === 0 || this.#lastLineHasFork);
  }

  /** Records the choices that Ink has stopped at, once. */
  #noteFork(): void {
    const ink = this.#ink;
    const awaitsChoice = !this.#error && !ink.canContinue && ink.currentChoices.length > 0;
    if (!awaitsChoice || this.#lastLineHasFork) return;
    this.#forks.push({
      index: this.lines.length - 1,
      options: ink.currentChoices.map(({ text }: { text: string }) => text),
      state: ink.state.toJson(),
    });
  }
}
