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

/** Applies one of Ink's tags to a line. Tags that set no stage are the writer's own business. */
function applyTag(line: Line, tag: string, onStage: readonly Character[]): void {
  const [, key = '', given = ''] = /^\s*(\w+)\s*:\s*(.*?)\s*$/.exec(tag) ?? [];
  const [field, value] = [key.toLowerCase().replace('centre', 'center'), given === 'none' ? null : given];
  if (/^(speaker|background|transformation|music|voice)$/.test(field)) Object.assign(line, { [field]: value });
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
    this.#ink.state.storySeed = this.#seed = seed;
    this.#ink.onError = (message: string) => void (/WARNING/.test(message) || (this.#error ??= message));
  }

  get path(): Story['path'] {
    return { choices: this.#forks.flatMap(({ chosen }) => chosen ?? []), seed: this.#seed };
  }

  readTo(index: number): void {
    const [ink, { lines }] = [this.#ink, this];
    let line: Line = { text: '' };
    // One line further, to learn whether the last that was asked for ends in a choice.
    while (lines.length <= index + 1 && ink.canContinue && !this.#error) {
      try {
        ink.ContinueAsync(2000);
        if (!ink.asyncContinueComplete) throw new Error('it runs on without printing anything');
      } catch (error) {
        this.#error ??= `${error}`;
        break;
      }
      const onStage = frameAt(lines, lines.length - 1, {}).characters ?? [];
      for (const tag of ink.currentTags ?? []) applyTag(line, tag, onStage);
      // Tags on a line of their own go with the next words.
      line.text = ink.currentText?.trim() ?? '';
      if (!line.text && ink.canContinue) continue;
      const needsLine = !!ink.currentChoices.length && (this.#forks.at(-1)?.index ?? -1) === lines.length - 1;
      if (line.text || needsLine || Object.keys(line).length > 1) lines.push(line);
      line = { text: '' };
    }
    // A fault further on is not the reader's concern until they reach it.
    if (this.#error && index >= lines.length)
      fail('invalid-script', `Ink, after line ${lines.length}: ${this.#error}`.replace(/\.?$/, '.'));
    if (
      !this.#error &&
      !ink.canContinue &&
      ink.currentChoices.length &&
      this.#forks.at(-1)?.index !== lines.length - 1
    ) {
      this.#forks.push({
        index: lines.length - 1,
        options: ink.currentChoices.map(({ text }: { text: string }) => text),
        state: ink.state.toJson(),
      });
    }
  }

  choicesAt(index: number): string[] {
    return this.#forks.find((fork) => fork.index === index)?.options ?? [];
  }

  choose(index: number, choice: number): void {
    const fork = this.#forks.find((each) => each.index === index);
    if (!fork || !(choice in fork.options)) fail('invalid-option', `There is no choice ${choice} here.`);
    this.#forks = this.#forks.filter((each) => each.index <= index);
    [fork.chosen, this.lines.length, this.#error] = [choice, index + 1, undefined];
    this.#ink.state.LoadJson(fork.state);
    this.#ink.ChooseChoiceIndex(choice);
  }

  replay(choices: readonly number[], seed?: number): InkStory {
    const story = new InkStory(this.json, this.source, seed);
    for (const choice of choices) {
      // Bounded, since a story can print for ever.
      story.readTo(story.lines.length);
      for (let guard = 0; story.#ink.canContinue && guard < 100_000; guard++) story.readTo(story.lines.length);
      story.choose(story.lines.length - 1, choice);
    }
    return story;
  }
}
