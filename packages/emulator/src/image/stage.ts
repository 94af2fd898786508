import type { RenderJob } from '../delivery/rendition.js';
import type { Asset } from '../store/asset.js';
import { evaluate, type Scope, type Value } from '../transformation/expression.js';
import type { Component } from '../transformation/steps.js';
import { Values } from '../transformation/values.js';
import type { Picture } from './picture.js';
import type { Point, Region, Size } from './raster.js';

/** What the steps have said about encoding. The last word wins. */
export interface Output {
  format?: string;
  quality?: string;
  progressive?: boolean;
  lossy?: boolean;
  keepAlpha?: boolean;
  embedsProfile?: boolean;
  /** Milliseconds between the frames of an animation. */
  delay?: number;
  /** How often an animation plays: 0 for ever. */
  loop?: number;
}

/** What all the steps and layers of one rendering share. */
export interface Rendering {
  job: RenderJob;
  output: Output;
  approximated: boolean;
  regions: Region[];
  /** Where automatic gravity looked, by step, so that an animation's crop does not jump between frames. */
  focus: Map<Component['params'], Point>;
}

export type Variables = ReadonlyMap<string, Value>;

/** Stand-ins for what a model would find: one face (`fc`), in a photograph rather than an illustration (`ils`). */
const GUESSES: Variables = new Map(Object.entries({ fc: 1, ils: 0 }));

export const startRendering = (job: RenderJob): Rendering => ({
  job,
  output: {},
  approximated: false,
  regions: [],
  focus: new Map(),
});

/** One image going through its steps: the base image, or a layer. */
export class Stage {
  /** A `dpr_` that is still waiting for a step that sets a size. */
  pendingDpr = 1;
  /** How the latest step that set a size did so. */
  sizing?: { mayEnlarge: boolean };
  readonly #initial: Size;
  readonly #variables: Map<string, Value>;

  constructor(
    readonly rendering: Rendering,
    public picture: Picture,
    /** The stage that this one is a layer of. */
    readonly parent?: Stage,
  ) {
    this.#initial = picture;
    this.#variables = parent ? parent.#variables : new Map();
  }

  get asset(): Asset {
    return this.rendering.job.asset;
  }

  /** What expressions can name at this point of the chain. */
  get scope(): Scope {
    const facts = this.facts();
    return {
      get: (name) => {
        if (GUESSES.has(name)) this.approximate();
        return facts.get(name) ?? GUESSES.get(name);
      },
    };
  }

  protected facts(): Map<string, Value> {
    const { width: w, height: h } = this.picture;
    const { width: iw, height: ih } = this.#initial;
    const { tags, context, pages = 1 } = this.asset;
    const characteristics = { w, h, ar: w / h, iw, ih, iar: iw / ih, pc: pages, tags: tags.join(':') };
    return new Map<string, Value>([
      ...Object.entries({ ...characteristics, ctx: Object.keys(context).join(':'), md: '' }),
      ...Object.entries(context).map(([key, value]) => [`ctx:!${key}!`, value] as const),
      ...this.#variables,
    ]);
  }

  /** The variables set so far, for a stage that carries on from this one. */
  get variables(): Variables {
    return this.#variables;
  }

  adopt(variables: Variables = new Map()): this {
    for (const [name, value] of variables) this.#variables.set(name, value);
    return this;
  }

  /** Sets a component's variables. The SDKs sort them by name, so one may wait for another that stands after it. */
  assign(variables: Component['variables']): void {
    const waiting = [...variables];
    const isReady = ([, expression]: [string, string]): boolean =>
      waiting.every(([name]) => this.#variables.has(`$${name}`) || !expression.split('_').includes(`$${name}`));
    while (waiting.length > 0) {
      for (const [name, expression] of waiting.splice(Math.max(0, waiting.findIndex(isReady)), 1)) {
        this.#variables.set(`$${name}`, evaluate(expression, this.scope));
      }
    }
  }

  read(component: Component): Values {
    return new Values(component, this.scope);
  }

  approximate(): void {
    this.rendering.approximated = true;
  }
}
