import type { IncomingHttpHeaders } from 'node:http';
import { notImplemented } from '../refusal.js';
import { invalidValue } from '../transformation/components.js';
import { componentsOf, type Component, type Step } from '../transformation/steps.js';

const DEFAULT_STEP = 100;
const AUTO_WIDTH = /^auto(?::([1-9]\d*|breakpoints(?:_\d+){0,4})(?::([1-9]\d*))?)?$/;

export interface Hinted {
  steps: Step[];
  /** The request headers that the result depends on. */
  vary: string[];
  approximated: boolean;
}

function hint(headers: IncomingHttpHeaders, name: string): number | undefined {
  const value = Number(headers[`sec-ch-${name}`] ?? headers[name]);
  return value > 0 && Number.isFinite(value) ? value : undefined;
}

/** `w_auto[:step[:fallback]]` rounds the hint up to a step. With neither a hint nor a fallback, it sets no width. */
function resolveWidth({ params }: Component, written: string, hinted: number | undefined): void {
  const match = AUTO_WIDTH.exec(written);
  if (!match) {
    throw /^auto(:\d+){3}$|:json$/.test(written) ? notImplemented(`w_${written}`) : invalidValue('w', written);
  }
  const step = Number(match[1]) || DEFAULT_STEP;
  const width = hinted === undefined ? match[2] : `${Math.ceil(hinted / step) * step}`;
  if (width !== undefined) params.w = width;
  // This mode needs a width, so it gets the image's own.
  else if (params.c === 'auto') params.w = 'w';
  else delete params.w;
}

/** Replaces `w_auto` and `dpr_auto` with what the browser's client hints say, as Cloudinary's CDN does. */
export function withClientHints(written: Step[], headers: IncomingHttpHeaders): Hinted {
  const steps = structuredClone(written);
  const components = componentsOf(steps);
  const widths = components.filter(({ params }) => params.w?.startsWith('auto'));
  const densities = components.filter(({ params }) => params.dpr === 'auto');
  const width = widths.length > 0 ? hint(headers, 'width') : undefined;
  // Cloudinary picks breakpoints by encoding the image at many widths. The stand-in uses even steps.
  const approximated = width !== undefined && widths.some(({ params }) => params.w?.includes('breakpoints'));
  for (const component of widths) resolveWidth(component, component.params.w ?? '', width);
  // The width hint is in device pixels already.
  const density = width === undefined ? Math.ceil(hint(headers, 'dpr') ?? 1) : 1;
  for (const { params } of densities) params.dpr = `${density}`;
  const vary = [...(widths.length > 0 ? ['Width'] : []), ...(densities.length > 0 ? ['DPR'] : [])];
  return { steps, vary: vary.flatMap((name) => [name, `Sec-CH-${name}`]), approximated };
}
