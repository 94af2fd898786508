import { checkPublicId, escapePath, escapeSyntax, escapeText } from './escape.js';
import type { StepObject, Steps } from './step-types.js';
import { splitSyntax } from './syntax.js';

/** The URL name of each parameter that a `StepObject` spells out. */
export const urlNames = {
  width: 'w',
  height: 'h',
  aspectRatio: 'ar',
  crop: 'c',
  gravity: 'g',
  zoom: 'z',
  effect: 'e',
  radius: 'r',
  angle: 'a',
  border: 'bo',
  background: 'b',
  color: 'co',
  opacity: 'o',
  flags: 'fl',
  format: 'f',
  quality: 'q',
  named: 't',
  page: 'pg',
  density: 'dn',
  defaultImage: 'd',
  startOffset: 'so',
  endOffset: 'eo',
  duration: 'du',
  videoCodec: 'vc',
  audioCodec: 'ac',
  bitRate: 'br',
  streamingProfile: 'sp',
} as const;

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

/** What says where, when and how a layer meets its base goes with `fl_layer_apply`; the rest shapes the layer. */
const placing =
  /^([gxy]|so|eo)_|^e_(multiply|screen|overlay|mask|displace|cut_out|anti_removal)|^fl_(tiled|no_overflow|cutter)/;

const expression = (source: string | number): string =>
  `${source}`
    .trim()
    .replace(/!([^!=]*)!|[!<>=]?=|&&|\|\||[<>*/+]| - /g, (token, text?: string) =>
      text == null ? ` ${operators[token]} ` : `!${escapeText(text)}!`,
    )
    .replace(/(?<![\w$!])(width|height|aspectRatio)\b(?!!)/g, (name) => urlNames[name as keyof typeof urlNames])
    .replace(/\s+/g, '_');

const layerId = (id: string): string => escapePath(checkPublicId(id)).replaceAll('/', ':');

function parameter(name: string, given: unknown): string[] {
  const key = urlNames[name as keyof typeof urlNames] ?? name;
  let value = given === false ? '' : `${given ?? ''}`.trim();
  if (!value) return [];
  if (/^[whxy]$/.test(key) && /[*/+]| - /.test(value)) value = expression(value);
  if (key === 'fl') return value.split(/[,\s]+/).map((flag) => 'fl_' + escapeSyntax(flag));
  if (/^(b|bo|co)$/.test(key)) value = value.replace('#', 'rgb:').replace(/\s+/g, '_');
  if (/^(so|eo|du)$/.test(key)) value = value.replace('%', 'p');
  if (/^(ar|d)$/.test(key)) value = value.replace(/\s*\/\s*/g, ':');
  return [key + '_' + escapeSyntax(value).replace(/[,/]/g, escapeText)];
}

function fromObject(step: StepObject): Steps {
  const { overlay, underlay, text, fontFamily, fontSize, fontWeight, fontStyle, ...others } = step;
  const { if: condition, else: otherwise, variables = {}, steps, raw, ...named } = others;
  const source = overlay || underlay;
  if (text === '' && !source) return;

  const font = [escapeText(`${fontFamily || 'Arial'}`), fontSize || 40, fontWeight, fontStyle];
  const layer = source
    ? /^https?:\/\//.test(source)
      ? 'fetch:' + btoa(new URL(source).href).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')
      : layerId(source)
    : text != null && `text:${font.join(' ').trim().replace(/\s+/g, '_')}:${escapeText(`${text}`)}`;

  const own = layer ? [(overlay || !underlay ? 'l_' : 'u_') + layer] : [];
  const placement = ['fl_layer_apply'];
  for (const entry of Object.entries(named)) {
    for (const part of parameter(...entry)) (layer && placing.test(part) ? placement : own).push(part);
  }
  return [
    Object.entries(variables)
      .map(([name, value]) => `$${name.replace('$', '')}_${expression(value)}`)
      .join(),
    condition && 'if_' + expression(condition),
    [...own.sort(), raw].join(),
    steps,
    layer && placement.sort().join(),
    condition && [otherwise && ['if_else', otherwise], 'if_end'],
  ];
}

/** url-gen leaves most escaping to its own URL builder, which gets `#`, `%` and emoji in text wrong. */
const fromUrlGen = (syntax: string): string =>
  syntax.replace(/([lu]_text:[^:,/]*:)([^,/]*)|[%=]/g, (match, style?: string, text: string = '') =>
    style ? style + escapeText(text.replace(/%2[CF]/g, decodeURIComponent)) : encodeURIComponent(match),
  );

/** Turns steps in any form into the escaped components of a URL, in order. */
export function toComponents(steps: Steps): string[] {
  if (!steps) return [];
  if (Array.isArray(steps)) return steps.flatMap(toComponents);
  if (typeof steps === 'object') {
    return toComponents(
      'addQualifier' in steps || 'addAction' in steps ? fromUrlGen(`${steps}`) : fromObject(steps as StepObject),
    );
  }
  return splitSyntax(steps);
}
