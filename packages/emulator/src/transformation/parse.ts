import { badRequest } from '../refusal.js';
import { parseComponents } from './components.js';
import { parseLayerSource } from './layer-source.js';
import { isEmpty, omit, type Component, type Step } from './steps.js';

const closesLayer = (component?: Component): boolean => component?.flags.includes('layer_apply') ?? false;
const sourceOf = ({ params }: Component): string | undefined => params.l ?? params.u;

/** Each `fl_layer_apply` closes the nearest open layer. Layers left open are in the one-component form. */
function closedLayers(components: Component[]): Set<Component> {
  const open: Component[] = [];
  const closed = new Set<Component>();
  for (const component of components) {
    if (sourceOf(component) !== undefined) {
      if (!closesLayer(component)) open.push(component);
    } else if (closesLayer(component)) {
      const layer = open.pop();
      if (!layer) throw badRequest('fl_layer_apply has no layer to apply');
      closed.add(layer);
    }
  }
  return closed;
}

/** Turns the flat list of components into a tree of layers and conditions. */
class StepReader {
  readonly #closed: Set<Component>;

  constructor(private readonly rest: Component[]) {
    this.#closed = closedLayers(rest);
  }

  readAll(): Step[] {
    const steps = this.#readBlock();
    const [stray] = this.rest;
    if (stray?.params.if) throw badRequest(`if_${stray.params.if} has no condition to belong to`);
    if (stray) throw badRequest('fl_layer_apply has no layer to apply');
    return steps;
  }

  /** Reads up to the next `if_else`, `if_end` or `fl_layer_apply`. */
  #readBlock(): Step[] {
    const steps: Step[] = [];
    for (let next = this.rest[0]; next; next = this.rest[0]) {
      const test = next.params.if;
      if (test === 'else' || test === 'end' || (closesLayer(next) && sourceOf(next) === undefined)) break;
      this.rest.shift();
      steps.push(test === undefined ? this.#readStep(next) : this.#readCondition(test, next));
    }
    return steps;
  }

  #takeMarker(marker: 'else' | 'end'): Component | undefined {
    return this.rest[0]?.params.if === marker ? this.rest.shift() : undefined;
  }

  #readCondition(test: string, component: Component): Step {
    const isBare = (marker: Component): boolean => isEmpty(omit(marker, ['if']));
    // A condition that shares its component with parameters covers only those, and needs no `if_end`.
    const readBranch = (marker: Component): Step[] => (isBare(marker) ? this.#readBlock() : [this.#readStep(marker)]);
    const whenTrue = readBranch(component);
    const next = this.rest[0];
    const otherwise = next && isBare(next) === isBare(component) ? this.#takeMarker('else') : undefined;
    const whenFalse = otherwise ? readBranch(otherwise) : [];
    if (isBare(component)) {
      const end = this.#takeMarker('end');
      if (!end) throw badRequest(`if_${test} has no matching if_end`);
      if (!isBare(end)) throw badRequest('if_end must be a component of its own');
    }
    return { kind: 'condition', test, whenTrue, whenFalse };
  }

  #readStep(component: Component): Step {
    const syntax = sourceOf(component);
    if (syntax === undefined) return { kind: 'action', ...omit(component, ['if']) };
    const under = component.params.u !== undefined;
    if (under && component.params.l !== undefined) throw badRequest('l_ and u_ cannot share a component');
    const opening = omit(component, ['l', 'u', 'if'], ['layer_apply']);
    const layer = { kind: 'layer', source: parseLayerSource(syntax), under, opening } as const;
    if (!this.#closed.has(component)) return { ...layer, steps: [] };
    const steps = this.#readBlock();
    const closing = this.rest.shift();
    if (!closing || !closesLayer(closing) || closing.params.if !== undefined) {
      throw badRequest('A layer and a condition overlap: close the inner one first');
    }
    return { ...layer, steps, closing: omit(closing, [], ['layer_apply']) };
  }
}

/**
 * Parses URL syntax into steps, and throws on what Cloudinary's grammar refuses. With `named`, each `t_` is replaced
 * by its definition.
 */
export const parseTransformation = (urlSyntax: string, named?: Record<string, string>): Step[] =>
  new StepReader(parseComponents(urlSyntax, named)).readAll();
