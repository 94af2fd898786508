import { checkPublicId, escapePath, escapeSyntax, escapeText } from './escape.js';
import { expression, notationOf, withoutUnit } from './notation.js';
import type { StepObject, Steps } from './step-types.js';
import { splitSyntax } from './syntax.js';
import { escapeUrlGenSteps } from './url-gen-steps.js';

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

/** What says where, when and how a layer meets its base goes with `fl_layer_apply`; the rest shapes the layer. */
const placing =
  /^([gxy]|so|eo)_|^e_(multiply|screen|overlay|mask|displace|cut_out|anti_removal)|^fl_(tiled|no_overflow|cutter)/;

const layerId = (id: string): string => escapePath(checkPublicId(id)).replaceAll('/', ':');

function parameter(name: string, given: unknown): string[] {
  const key = urlNames[name as keyof typeof urlNames] ?? name;
  const value = given === false ? '' : `${given ?? ''}`.trim();
  if (!value) return [];
  if (key === 'fl') return value.split(/[,\s]+/).map((flag) => `fl_${escapeSyntax(flag)}`);
  return [`${key}_${escapeSyntax(notationOf(key, value)).replace(/[,/]/g, escapeText)}`];
}

function mediaLayer(source: string): string {
  if (!/^https?:\/\//.test(source)) return layerId(source);
  const base64Url = btoa(new URL(source).href).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return `fetch:${base64Url}`;
}

function textLayer({ text, fontFamily, fontSize, fontWeight, fontStyle }: StepObject): string {
  const font = [escapeText(`${fontFamily || 'Arial'}`), withoutUnit(`${fontSize || 40}`), fontWeight, fontStyle];
  return `text:${font.join(' ').trim().replace(/\s+/g, '_')}:${escapeText(`${text}`)}`;
}

/** The parameter that opens a step's layer, if it has one. */
function layerOf(step: StepObject): string | undefined {
  if (step.overlay) return `l_${mediaLayer(step.overlay)}`;
  if (step.underlay) return `u_${mediaLayer(step.underlay)}`;
  if (step.text != null) return `l_${textLayer(step)}`;
}

const assignmentsOf = (variables: NonNullable<StepObject['variables']>): string =>
  Object.entries(variables)
    .map(([name, value]) => `$${name.replace('$', '')}_${expression(value)}`)
    .join();

function underCondition(steps: Steps, { if: condition, else: otherwise }: StepObject): Steps {
  if (!condition) return steps;
  const elseBranch = otherwise ? ['if_else', otherwise] : [];
  return [`if_${expression(condition)}`, steps, elseBranch, 'if_end'];
}

function fromObject(step: StepObject): Steps {
  const { overlay, underlay, text, fontFamily, fontSize, fontWeight, fontStyle, ...others } = step;
  const { if: condition, else: otherwise, variables = {}, steps, raw, ...named } = others;
  if (text === '' && !overlay && !underlay) return;

  const layer = layerOf(step);
  const own = layer ? [layer] : [];
  const placement = layer ? ['fl_layer_apply'] : [];
  for (const part of Object.entries(named).flatMap(([name, value]) => parameter(name, value))) {
    if (layer && placing.test(part)) placement.push(part);
    else own.push(part);
  }
  const components = [[...own.sort(), raw].join(), steps, placement.sort().join()];
  return [assignmentsOf(variables), underCondition(components, step)];
}

/** Turns steps in any form into the escaped components of a URL, in order. */
export function toComponents(steps: Steps): string[] {
  if (!steps) return [];
  if (Array.isArray(steps)) return steps.flatMap(toComponents);
  if (typeof steps !== 'object') return splitSyntax(steps);
  const isUrlGen = 'addQualifier' in steps || 'addAction' in steps;
  return toComponents(isUrlGen ? escapeUrlGenSteps(`${steps}`) : fromObject(steps as StepObject));
}
