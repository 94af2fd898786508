import type { IncomingMessage } from 'node:http';
import { badRequest } from '../refusal.js';

/** Trouble for the next matching requests. */
export interface Fault {
  /** A substring of the raw request URL. */
  match?: string;
  method?: string;
  header?: { name: string; includes: string };
  /** How many requests it hits. Default 1. */
  count?: number;
  /** How many matching requests pass first. */
  skip?: number;
  /** Answers with this status instead of doing the work. */
  status?: number;
  /** The `X-Cld-Error` and JSON message. On its own, it comes with status 500. */
  error?: string;
  /** Milliseconds to wait before starting. */
  latency?: number;
  /** Bytes per second, in both directions. */
  bandwidth?: number;
  /** Cuts the connection: before anything is stored (`request`), or once the work is done (`response`). */
  drop?: 'request' | 'response';
  /** Never answers. */
  stall?: boolean;
}

type Rule = [expected: string, accepts: (value: unknown) => boolean];

const isText = (value: unknown): boolean => typeof value === 'string';
const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const between = (min: number, max: number) => (value: unknown) =>
  typeof value === 'number' && value >= min && value <= max;

const rules: Record<keyof Fault, Rule> = {
  match: ['a string', isText],
  method: ['a string', isText],
  header: ['{name, includes}', (value) => isObject(value) && isText(value.name) && isText(value.includes)],
  count: ['a number from 1 up', between(1, Infinity)],
  skip: ['a number from 0 up', between(0, Infinity)],
  status: ['an HTTP status from 200 to 599', (value) => Number.isInteger(value) && between(200, 599)(value)],
  error: ['a string', isText],
  latency: ['a number of milliseconds', between(0, 2 ** 31 - 1)],
  bandwidth: ['a number of bytes per second from 1 up', between(1, Infinity)],
  drop: ['"request" or "response"', (value) => value === 'request' || value === 'response'],
  stall: ['a boolean', (value) => typeof value === 'boolean'],
};

function assertFault(fault: unknown): asserts fault is Fault {
  if (!isObject(fault)) throw badRequest('A fault must be an object');
  for (const [name, value] of Object.entries(fault)) {
    if (!Object.hasOwn(rules, name)) throw badRequest(`Unknown fault field "${name}"`);
    const [expected, accepts] = rules[name as keyof Fault];
    if (value !== undefined && !accepts(value)) throw badRequest(`The fault's ${name} must be ${expected}`);
  }
}

function matches({ match = '', method, header }: Fault, request: IncomingMessage): boolean {
  const value = header && request.headers[header.name.toLowerCase()];
  return (
    (request.url ?? '').includes(match) &&
    (!method || method.toUpperCase() === request.method) &&
    (!header || (value !== undefined && String(value).includes(header.includes)))
  );
}

/** The faults still to happen. A request suffers at most one: the oldest that is due. */
export class Faults {
  #armed: (Fault & { count: number; skip: number })[] = [];

  add(fault: unknown): void {
    assertFault(fault);
    this.#armed.push({ ...fault, count: fault.count ?? 1, skip: fault.skip ?? 0 });
  }

  /** Removes the faults whose `match` contains the text, or all of them. */
  clear(text = ''): void {
    this.#armed = this.#armed.filter(({ match = '' }) => !match.includes(text));
  }

  take(request: IncomingMessage): Fault | undefined {
    for (const fault of this.#armed) {
      if (!matches(fault, request)) continue;
      if (fault.skip > 0) {
        fault.skip -= 1;
        continue;
      }
      fault.count -= 1;
      if (fault.count < 1) this.#armed = this.#armed.filter((other) => other !== fault);
      return fault;
    }
    return undefined;
  }
}
