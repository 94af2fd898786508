import { badRequest, notImplemented } from '../refusal.js';

const TRUE_WORDS = new Set(['true', '1']);
const FALSE_WORDS = new Set(['false', '0']);

const asksForNothing = (value = ''): boolean => value === '' || FALSE_WORDS.has(value.toLowerCase());

/** An API request's parameters. It notes which ones are read, so that none can be ignored by oversight. */
export class Parameters {
  readonly #unread: Set<string>;

  constructor(private readonly values: Record<string, string>) {
    this.#unread = new Set(Object.keys(values));
  }

  text(name: string): string | undefined {
    this.#unread.delete(name);
    return this.values[name] || undefined;
  }

  required(name: string): string {
    const value = this.text(name);
    if (value === undefined) throw badRequest(`Missing required parameter - ${name}`);
    return value;
  }

  boolean(name: string, fallback = false): boolean {
    const value = this.text(name);
    if (value === undefined) return fallback;
    if (TRUE_WORDS.has(value.toLowerCase())) return true;
    if (FALSE_WORDS.has(value.toLowerCase())) return false;
    throw badRequest(`Invalid value ${value} for parameter ${name}: use true or false`);
  }

  oneOf<T extends string>(name: string, choices: readonly T[], fallback: T): T {
    const value = this.text(name) ?? fallback;
    const choice = choices.find((candidate) => candidate === value);
    if (!choice) throw badRequest(`Invalid value ${value} for parameter ${name}: use ${choices.join(', ')}`);
    return choice;
  }

  /** A comma-separated value, without blanks and repeats. */
  list(name: string): string[] {
    const items = (this.text(name) ?? '').split(',').map((item) => item.trim());
    return [...new Set(items.filter(Boolean))];
  }

  /** Refuses the first parameter that was not read. One that switches a feature off asks for nothing. */
  finish(): void {
    const name = [...this.#unread].find((unread) => !asksForNothing(this.values[unread]));
    if (name !== undefined) throw notImplemented(`The parameter ${name}`);
  }
}
