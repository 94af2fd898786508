import { fail } from '../error.js';

export interface Character {
  /** A public ID. With an expression, the picture is `<id>_<expression>`. */
  id: string;
  expression?: string;
  /** `center` by default. */
  position?: 'left' | 'center' | 'right';
  /** The speaker that it stands for. By default, the end of its ID. */
  name?: string;
}

/** What stays as it is until a line changes it. `null` clears one. */
export interface Setting {
  background?: string | null;
  characters?: readonly Character[] | null;
  /** URL syntax, for the background and the characters. */
  transformation?: string | null;
  music?: string | null;
}

export interface Line extends Setting {
  text: string;
  /** Without one, the line is narration. */
  speaker?: string | null;
  voice?: string | null;
}

const textFields = ['speaker', 'background', 'transformation', 'music', 'voice'];
const settingFields = ['background', 'characters', 'transformation', 'music'] as const;

const positions = new Set(['left', 'center', 'right']);

function problemOfCharacter(character: unknown): string | undefined {
  const { id, position = 'center', expression = '', name = '', ...rest } = Object(character);
  if (!id || [id, expression, name].some((value) => typeof value !== 'string')) {
    return '"characters" needs an id in each entry, and only strings';
  }
  if (!positions.has(`${position}`)) return `"position" must be left, center or right, not "${position}"`;
  const [unknownField] = Object.keys(rest);
  if (unknownField) return `"${unknownField}" is not a field of a character`;
}

function problemOf(line: Line): string | undefined {
  if (!(line instanceof Object)) return 'must be an object such as { "text": "…" }';
  if (typeof line.text !== 'string') return '"text" must be a string';
  for (const [field, value] of Object.entries(line)) {
    if (field === 'text' || field === 'characters') continue;
    // A misspelt field would otherwise do nothing, in silence.
    if (!textFields.includes(field)) {
      return `"${field}" is not a field. There are text, characters, ${textFields.join(', ')}`;
    }
    if (value != null && typeof value !== 'string') return `"${field}" must be a string or null`;
  }
  const characters: unknown = line.characters ?? [];
  if (!Array.isArray(characters)) return '"characters" must be a list';
  return characters.map(problemOfCharacter).find((problem) => problem !== undefined);
}

/** Returns the lines, or throws an error that names the first bad one, from 1, and its field. */
export function checkLines(lines: unknown): readonly Line[] {
  if (!Array.isArray(lines) || !lines.length) fail('invalid-script', 'The script must be a list of at least one line.');
  for (const [at, line] of lines.entries()) {
    const problem = problemOf(line);
    if (problem) fail('invalid-script', `Line ${at + 1}: ${problem}.`);
  }
  return lines;
}

/** A line together with the setting that earlier lines left, or else the given one. */
export function frameAt(lines: readonly Line[], index: number, base: Setting): Line {
  const frame: Line = { ...base, ...(lines[index] as Line) };
  for (const field of settingFields) {
    let at = index;
    while (at >= 0 && lines[at]?.[field] === undefined) at--;
    Object.assign(frame, { [field]: (lines[at] ?? base)[field] });
  }
  return frame;
}

function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  return 'utf-8';
}

/** A script file as text: UTF-8, or UTF-16 with a byte-order mark, with any line ends. */
export function decodeScript(bytes: Uint8Array): string {
  try {
    const text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
    if (!text.includes('\0')) return text;
  } catch {
    // Guessing a code page would garble names without a word.
  }
  return fail('invalid-script', 'The script is not UTF-8. Save it as UTF-8.');
}
