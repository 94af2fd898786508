import { badRequest, notImplemented } from '../refusal.js';

/** A number that was written out stays a string, because `1.0` (the whole width) and `1` (a pixel) differ. */
export type Value = number | string;

/** Variables by `$name`, the asset's characteristics (`w`, `iw`, `tags`, …), and context values by `ctx:!key!`. */
export type Scope = Pick<ReadonlyMap<string, Value>, 'get'>;

type Operation = (left: Value, right: Value) => Value;

export const NUMBER = /^-?(\d+\.?\d*|\.\d+)$/;
const CHARACTERISTIC =
  /^(w|h|iw|ih|ar|iar|pc|cp|ow|oh|pgnames|tags|ctx|md|fc|du|idu|px|py|idn|ils|tar|(ctx|md|ref):!.*!)$/s;
const TOKEN = /(?:[a-z]+:)?![^!]*!|to_[if]|[^_]+/g;

function numeric(value: Value): number {
  const [first = '', second = '1'] = String(value).split(':');
  if (first === '' || Number.isNaN(Number(first) / Number(second))) {
    throw badRequest(`"${value}" is used as a number in an expression`);
  }
  return Number(first) / Number(second);
}

const onNumbers =
  (operation: (left: number, right: number) => number | boolean): Operation =>
  (left, right) =>
    Number(operation(numeric(left), numeric(right)));

/** A context or metadata field that the asset lacks is neither above nor below anything. */
const ordering =
  (holds: (left: number, right: number) => boolean): Operation =>
  (left, right) =>
    left === '' || right === '' ? 0 : onNumbers(holds)(left, right);

function cast(value: Value, type: string | undefined): Value {
  if (Number.isNaN(Number(value))) throw notImplemented(`${type} of the text "${value}"`);
  return type === 'to_i' ? Math.trunc(Number(value)) : Number(value).toFixed(6);
}

/** Arithmetic on a missing field is missing too. */
const arithmetic =
  (operation: (left: number, right: number) => number): Operation =>
  (left, right) =>
    left === '' || right === '' ? '' : onNumbers(operation)(left, right);

const equals = (left: Value, right: Value): boolean =>
  [left, right].every((value) => /^-?[\d.]+(:[\d.]+)?$/.test(String(value)))
    ? numeric(left) === numeric(right)
    : left === right;

/** Lists are strings with colons between their items. */
const isWithin = (items: Value, list: Value): boolean =>
  String(items)
    .split(':')
    .every((item) => String(list).split(':').includes(item));

/** From the loosest binding to the tightest. */
const PRECEDENCE: Record<string, Operation>[] = [
  { or: onNumbers((a, b) => a || b) },
  { and: onNumbers((a, b) => a && b) },
  {
    eq: (a, b) => Number(equals(a, b)),
    ne: (a, b) => Number(!equals(a, b)),
    lt: ordering((a, b) => a < b),
    gt: ordering((a, b) => a > b),
    lte: ordering((a, b) => a <= b),
    gte: ordering((a, b) => a >= b),
    in: (a, b) => Number(isWithin(a, b)),
    nin: (a, b) => Number(!isWithin(a, b)),
  },
  { add: arithmetic((a, b) => a + b), sub: arithmetic((a, b) => a - b) },
  { mul: arithmetic((a, b) => a * b), div: arithmetic((a, b) => a / b), mod: arithmetic((a, b) => a % b) },
  { pow: arithmetic((a, b) => a ** b) },
];

const isOperator = (token: string): boolean => PRECEDENCE.some((level) => Object.hasOwn(level, token));
const isOperand = (token: string): boolean =>
  NUMBER.test(token) || CHARACTERISTIC.test(token) || /^(\$[a-z][a-z\d]*|![^!]*!|[\d.]+:[\d.]+)$/i.test(token);

export function isExpression(text: string): boolean {
  const tokens: string[] = text.match(TOKEN) ?? [];
  const terms = tokens.filter((token, index) => index === 0 || !/^to_[if]$/.test(token));
  return (
    tokens.join('_') === text &&
    terms.length % 2 === 1 &&
    terms.every((token, index) => (index % 2 === 0 ? isOperand(token) : isOperator(token)))
  );
}

export function lookUp(name: string, scope: Scope): Value {
  // No asset here has structured metadata, so each of its fields is as empty as a missing context key.
  const value = scope.get(name) ?? (/^(ctx|md):/.test(name) ? '' : undefined);
  if (value !== undefined) return value;
  throw name.startsWith('$') ? badRequest(`Undefined variable ${name}`) : notImplemented(`"${name}" in an expression`);
}

/** Evaluates text that `isExpression` accepts. A comparison gives 1 or 0. */
export function evaluate(text: string, scope: Scope): Value {
  const tokens: string[] = text.match(TOKEN) ?? [];

  function readOperand(): Value {
    const token = tokens.shift() ?? '';
    const value = /^[-\d.!]/.test(token) ? token.replaceAll('!', '') : lookUp(token, scope);
    if (!tokens[0]?.startsWith('to_')) return value;
    return cast(/^[\d.]+:[\d.]+$/.test(String(value)) ? numeric(value) : value, tokens.shift());
  }

  function read(depth: number): Value {
    const level = PRECEDENCE[depth];
    if (!level) return readOperand();
    let value = read(depth + 1);
    for (let operation = level[tokens[0] ?? '']; operation; operation = level[tokens[0] ?? '']) {
      tokens.shift();
      value = operation(value, read(depth + 1));
    }
    return value;
  }

  return read(0);
}

/** Replaces each `$name` or `$(name)` inside a value that is not arithmetic, as in `e_blur:$strength`. */
export const substitute = (text: string, scope: Scope): string =>
  text.replace(/\$(?:[a-z][a-z\d]*|\([a-z][a-z\d]*\))/gi, (name) => String(lookUp(name.replace(/[()]/g, ''), scope)));
