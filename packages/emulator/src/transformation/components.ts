import { percentDecode } from '../http/percent-encoding.js';
import { badRequest, type Refusal } from '../refusal.js';
import { isExpression } from './expression.js';
import { isEmpty, omit, type Component } from './steps.js';

/** Cloudinary's parameters by URL key, with the names that its errors use. */
const PARAMETERS = new Map(
  Object.entries({
    a: 'angle',
    ac: 'audio codec',
    af: 'audio frequency',
    ar: 'aspect ratio',
    b: 'background',
    bl: 'baseline transformation',
    bo: 'border',
    br: 'bit rate',
    c: 'crop mode',
    co: 'color',
    cs: 'color space',
    d: 'default image',
    dl: 'delay',
    dn: 'density',
    dpr: 'dpr',
    du: 'duration',
    e: 'effect',
    eo: 'end offset',
    f: 'format',
    fl: 'flag',
    fn: 'custom function',
    fps: 'frame rate',
    g: 'gravity',
    h: 'height',
    if: 'condition',
    ki: 'keyframe interval',
    l: 'overlay',
    o: 'opacity',
    p: 'prefix',
    pg: 'page',
    q: 'quality',
    r: 'radius',
    so: 'start offset',
    sp: 'streaming profile',
    t: 'named transformation',
    u: 'underlay',
    vc: 'video codec',
    vs: 'video sampling',
    w: 'width',
    x: 'x',
    y: 'y',
    z: 'zoom',
  }),
);

const MAX_COMPONENTS = 200;
const MAX_NAME_DEPTH = 10;

export const invalidValue = (key: string, value: string): Refusal =>
  badRequest(`Invalid ${PARAMETERS.get(key) ?? key} in transformation: ${value}`);

/** Refuses malformed arithmetic up front, even in a branch that will not be taken. */
function isWellFormed(key: string, value: string): boolean {
  if (key === 'if') return value === 'else' || value === 'end' || isExpression(value);
  if (key === 'w' && value.startsWith('auto')) return true;
  return ['w', 'h', 'x', 'y', 'z', 'o'].includes(key) ? isExpression(value) : value !== '';
}

function parseComponent(text: string): Component {
  const component: Component = { params: {}, flags: [], variables: [] };
  for (const parameter of text.split(',')) {
    const [, key = '', value = ''] = /^([^_]+)_(.*)$/s.exec(parameter) ?? [];
    if (!key) throw badRequest(`Invalid transformation component - ${parameter || text}`);
    if (key.startsWith('$')) {
      if (!/^\$[a-z][a-z\d]*$/i.test(key) || !isExpression(value)) {
        throw badRequest(`Invalid variable in transformation: ${parameter}`);
      }
      component.variables.push([key.slice(1), value]);
      continue;
    }
    if (!PARAMETERS.has(key)) throw badRequest(`Invalid transformation parameter - ${key}`);
    if (!isWellFormed(key, value)) throw invalidValue(key, value);
    if (key === 'fl') component.flags.push(...value.split(/\.(?![^(]*\))/));
    // A repeated key keeps its last value, as Cloudinary does with `e_`.
    else component.params[key] = value;
  }
  return component;
}

function expandNames(component: Component, named: Record<string, string>, depth: number): Component[] {
  const names = component.params.t?.split('.');
  if (!names) return [component];
  const expanded = names.flatMap((name) => {
    const syntax = Object.hasOwn(named, name) ? named[name] : undefined;
    if (syntax === undefined) throw badRequest(`Unknown transformation ${name}`);
    if (depth >= MAX_NAME_DEPTH) throw badRequest(`The named transformation ${name} refers to itself`);
    const components = parseComponents(syntax, named, depth + 1);
    const automatic = ['f', 'dpr', 'w'].find((key) => components.some(({ params }) => params[key]?.startsWith('auto')));
    if (automatic) throw badRequest(`${automatic}_auto does not work inside the named transformation ${name}`);
    return components;
  });
  // The condition and variables beside a name hold for it; the other parameters follow it.
  const test = component.params.if;
  const before: Component = { params: {}, flags: [], variables: component.variables };
  const after = { ...omit(component, ['t', 'if']), variables: [] };
  const chain = [before, ...expanded, after].filter((part) => !isEmpty(part));
  return test === undefined ? chain : [parseComponent(`if_${test}`), ...chain, parseComponent('if_end')];
}

/**
 * A baseline is a named transformation whose result is stored and then built on. Its format is that of the stored file,
 * not of the delivered one, and matters only in that a JPEG loses transparency.
 */
function expandBaseline(name: string, named: Record<string, string>, depth: number): Component[] {
  const components = expandNames({ params: { t: name }, flags: [], variables: [] }, named, depth);
  const format = components.findLast(({ params }) => 'f' in params)?.params.f;
  if (format === undefined) throw badRequest(`The baseline transformation ${name} must set a format, such as f_png`);
  const steps = components.map((component) => omit(component, ['f'])).filter((component) => !isEmpty(component));
  return /^jpe?g$/.test(format) ? [...steps, parseComponent('b_white')] : steps;
}

function expand(
  component: Component,
  index: number,
  named: Record<string, string> | undefined,
  depth: number,
): Component[] {
  const baseline = component.params.bl;
  if (baseline !== undefined && (index > 0 || !isEmpty(omit(component, ['bl'])))) {
    throw badRequest(`bl_${baseline} must be the first component, and alone in it`);
  }
  if (!named) return [component];
  return baseline === undefined ? expandNames(component, named, depth) : expandBaseline(baseline, named, depth);
}

/**
 * Splits URL syntax into components. The text is decoded before it is split, as Cloudinary does, which is why a comma
 * or a slash that is encoded only once still separates.
 */
export function parseComponents(syntax: string, named?: Record<string, string>, depth = 0): Component[] {
  const components = percentDecode(syntax, 'transformation')
    .split('/')
    .filter(Boolean)
    .map(parseComponent)
    .flatMap((component, index) => expand(component, index, named, depth));
  if (components.length > MAX_COMPONENTS) throw badRequest(`A transformation is limited to ${MAX_COMPONENTS} steps`);
  return components;
}
