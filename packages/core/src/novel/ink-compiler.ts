import { Compiler, CompilerOptions } from 'inkjs/full';
import { fail } from '../error.js';
import { InkStory } from './ink-story.js';

/** Compiles Ink's source. The compiler is large, so a story that is compiled beforehand never loads it. */
export function compileInk(source: string): InkStory {
  const errors: string[] = [];
  const onProblem = (message: string): void => {
    if (message.startsWith('ERROR')) errors.push(message.replace(/^ERROR: /, ''));
  };
  const countAllVisits = false;
  const options = new CompilerOptions(null, [], countAllVisits, onProblem);
  let json: string | undefined;
  try {
    json = new Compiler(source, options).Compile().ToJson() || undefined;
  } catch (error) {
    errors.push(`${error}`);
  }
  if (json && !errors.length) return new InkStory(json, source);
  fail('invalid-script', `Ink: ${errors[0] ?? 'the script is empty'}`.replace(/\.?$/, '.'));
}
