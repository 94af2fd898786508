import { badRequest } from '../refusal.js';
import type { Values } from '../transformation/values.js';
import type { Stage } from './stage.js';

/** One `e_` of a component, split at its colons. */
export interface EffectCall {
  stage: Stage;
  values: Values;
  name: string;
  options: string[];
}

/** The bounds and the default of an effect's number. */
export type Level = [min: number, max: number, fallback: number];

export function assertOptionCount({ values, options }: EffectCall, most: number): void {
  if (options.length > most) throw badRequest(`Too many options in e_${values.text('e')}`);
}

export const numberOf = ({ values }: EffectCall, option: string | undefined, [min, max, fallback]: Level): number =>
  option === undefined ? fallback : values.numberIn('e', option, min, max);

/** The number of an effect that takes nothing else. Without `level`, it takes no number either. */
export function levelOf(call: EffectCall, level: Level | undefined): number {
  assertOptionCount(call, level ? 1 : 0);
  return level ? numberOf(call, call.options[0], level) : 0;
}
