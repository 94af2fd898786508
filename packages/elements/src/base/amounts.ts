// Converters for numbers that have a default. What they cannot read is reported, and leaves that default.
import { readQuantity, readSeconds, type Units } from '@cld-elements/core';
import { unlessAuto, type Converter } from './converters.js';

export interface Amount {
  /** Completes "<attribute> takes …". */
  takes: string;
  units?: Units;
  /** In place of `units`. It gives `NaN` for what it cannot read. */
  read?(value: unknown): number;
  /** 0 by default. A number outside the range is reported too, and left for the element to bring into it. */
  least?: number;
  most?: number;
}

export function amount({ takes, units, read, least = 0, most = Infinity }: Amount): Converter {
  return (value, complain) => {
    const given = unlessAuto(value);
    if (given == null || given === '') return undefined;
    const number = Math.abs(Number(given)) >= 0 ? Number(given) : (read?.(given) ?? readQuantity(given, units));
    if (!(number >= least && number <= most)) complain(takes);
    return Number.isNaN(number) ? undefined : number;
  };
}

export const seconds = amount({ takes: 'seconds, such as 5, 5s or 1:30', read: readSeconds });

/** A place in a list, which the element brings into that list. */
export const position = amount({ takes: 'a whole number', least: -Infinity });

export const percentage = amount({ takes: 'a number from 0 to 100', units: { '%': 1 }, most: 100 });

/** Seconds that the element checks itself. What is no time is kept, so that its error can quote it. */
export const checkedSeconds: Converter = (value) => seconds(value, () => {}) ?? (unlessAuto(value) || undefined);
