// The values of a step as people write them, in Cloudinary's notation.
import { readQuantity } from '../spelling/quantity.js';
import { readOffset } from '../spelling/offset.js';
import { escapeText } from './escape.js';

const operators: Record<string, string> = {
  '=': 'eq',
  '==': 'eq',
  '!=': 'ne',
  '<': 'lt',
  '>': 'gt',
  '<=': 'lte',
  '>=': 'gte',
  '&&': 'and',
  '||': 'or',
  '*': 'mul',
  '/': 'div',
  '+': 'add',
  ' - ': 'sub',
};

const measures: Record<string, string> = { width: 'w', height: 'h', aspectRatio: 'ar' };

/** A condition or a sum. */
export const expression = (source: string | number): string =>
  `${source}`
    .trim()
    .replace(/!([^!=]*)!|[!<>=]?=|&&|\|\||[<>*/+]| - /g, (token, text?: string) =>
      text == null ? ` ${operators[token]} ` : `!${escapeText(text)}!`,
    )
    .replace(/(?<![\w$!])(width|height|aspectRatio)\b(?!!)/g, (name) => measures[name] as string)
    .replace(/\s+/g, '_');

/** Without a unit that is the only one that the parameter has. */
export const withoutUnit = (value: string): string => value.replace(/(?<=(^|[ :])-?[\d.]+) *(px|deg|°|%|fps|x$)/gi, '');

function place(value: string): string {
  if (/[*/+]| - /.test(value)) return expression(value);
  if (!value.endsWith('%')) return withoutUnit(value);
  // Cloudinary tells a share from pixels by its decimal point.
  const share = readQuantity(value, { '%': 1 }) / 100;
  return Number.isInteger(share) ? share.toFixed(1) : `${share}`;
}

const hexOf = (level: number): string => Math.round(level).toString(16).padStart(2, '0');

function rgbAsHex(_: string, inside: string): string {
  const [red, green, blue, alpha] = inside.split(/[\s,/]+/);
  const levels = [red, green, blue].map((level) => readQuantity(level, { '%': 2.55 }));
  if (alpha) levels.push(readQuantity(alpha, { '%': 0.01 }) * 255);
  return `#${levels.map(hexOf).join('')}`;
}

const color = (value: string): string =>
  value
    .replace(/rgba?\(\s*([^)]*?)\s*\)/i, rgbAsHex)
    .replace(/^(?=[\da-f]{6}([\da-f]{2})?$)/i, '#')
    .replace('#', 'rgb:')
    .replace(/\s+/g, '_');

/** What follows the name may be a prompt, whose capitals count. */
const effect = (value: string): string => value.replace(/^[^:]+/, (name) => name.toLowerCase());

const notations: Record<string, (value: string) => string> = {
  w: place,
  h: place,
  x: place,
  y: place,
  a: withoutUnit,
  o: withoutUnit,
  z: place,
  dpr: withoutUnit,
  fps: withoutUnit,
  r: (value) => (value === '50%' ? 'max' : withoutUnit(value).replace(/\s+/g, ':')),
  e: effect,
  b: color,
  bo: color,
  co: color,
  so: readOffset,
  eo: readOffset,
  du: readOffset,
  br: (value) => value.replace(/ *([km])(bps|bit\/s)?$/i, (_, prefix: string) => prefix.toLowerCase()),
  ar: (value) => value.replace(/\s*[/:]\s*|(?<=\d)\s*[x×]\s*(?=\d)/gi, ':'),
  d: (value) => value.replace(/\s*\/\s*/g, ':'),
};

/** The value of the parameter that has this URL name. */
export const notationOf = (key: string, value: string): string =>
  Object.hasOwn(notations, key) ? (notations[key] as (value: string) => string)(value) : value;
