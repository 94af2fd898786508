import { invalidValue } from './components.js';
import { evaluate, isExpression, NUMBER, substitute, type Scope } from './expression.js';
import type { Component } from './steps.js';

/** Reads a component's parameters as the types that they stand for, with variables and arithmetic resolved. */
export class Values {
  constructor(
    readonly component: Component,
    private readonly scope: Scope,
  ) {}

  has(...keys: string[]): boolean {
    return keys.some((key) => key in this.component.params);
  }

  flag(name: string): boolean {
    return this.component.flags.includes(name);
  }

  text(key: string): string | undefined {
    const written = this.component.params[key];
    return written && substitute(written, this.scope);
  }

  number(key: string, min = -Infinity, max = Infinity): number | undefined {
    const written = this.component.params[key];
    return written === undefined ? undefined : this.numberIn(key, written, min, max);
  }

  /** Evaluates one part of a parameter, such as one corner of `r_10:20`. */
  numberIn(key: string, part: string, min = -Infinity, max = Infinity): number {
    const value = isExpression(part) ? evaluate(part, this.scope) : NaN;
    const number = typeof value === 'number' || NUMBER.test(value) ? Number(value) : NaN;
    if (!Number.isFinite(number) || number < min || number > max) throw this.invalid(key);
    return number;
  }

  /** A size or an offset in pixels. A number written with a decimal point, or a result below 1, is a share of `whole`. */
  pixels(key: string, whole: number): number | undefined {
    const number = this.number(key);
    if (number === undefined) return undefined;
    const value = evaluate(this.component.params[key] ?? '', this.scope);
    const isShare = typeof value === 'string' ? value.includes('.') : Math.abs(value) < 1;
    return isShare ? number * whole : number;
  }

  /** Like `pixels`, for a width or a height. */
  length(key: 'w' | 'h', whole: number): number | undefined {
    const pixels = this.pixels(key, whole);
    if (pixels !== undefined && pixels <= 0) throw this.invalid(key);
    return pixels;
  }

  aspectRatio(): number | undefined {
    if (!this.has('ar')) return undefined;
    const [width = '', height = '1', extra] = this.text('ar')?.split(':') ?? [];
    const ratio = this.numberIn('ar', width, 0) / this.numberIn('ar', height, 0);
    if (extra !== undefined || !(ratio > 0 && ratio < Infinity)) throw this.invalid('ar');
    return ratio;
  }

  invalid(key: string): Error {
    return invalidValue(key, this.component.params[key] ?? '');
  }
}
