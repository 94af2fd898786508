import { Children, Fragment, isValidElement, type ReactNode } from 'react';
import type { StepObject } from '@cld-elements/core';
import { wrapped } from './wrap.js';

/**
 * The steps that `<CldTransformation>` children stand for. Nothing, when only a browser can tell: a step has `media`, or
 * a child is something else, which may render steps or be the user's own `<img>`.
 */
export function childSteps(children: ReactNode): StepObject[] | undefined {
  const steps: StepObject[] = [];
  for (const child of Children.toArray(children)) {
    if (typeof child !== 'object') continue;
    if (!isValidElement<{ children?: ReactNode; media?: string }>(child)) return;
    const { type, props } = child;
    const nested = childSteps(props.children);
    const { tagName, properties = [] } = wrapped.get(Object(type)) ?? {};
    const isStep = tagName === 'cld-transformation';
    if (!nested || props.media || !(isStep || type === Fragment)) return;
    const own = Object.entries(props).filter(([name]) => properties.includes(name));
    steps.push(...(isStep ? [{ ...Object.fromEntries(own), steps: nested }] : nested));
  }
  return steps;
}
