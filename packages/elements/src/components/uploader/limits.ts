// Converters for an uploader's limits. One that cannot be read is reported and kept, so that it lets no file through.
import { timeUnits } from '@cld-elements/core';
import { amount, type Amount } from '../../base/amounts.js';
import { unlessAuto, type Converter } from '../../base/converters.js';

/** Decimal, as in the uploader's own messages. The binary ones have an `i`. */
const byteUnits = {
  b: 1,
  bytes: 1,
  k: 1e3,
  kb: 1e3,
  m: 1e6,
  mb: 1e6,
  g: 1e9,
  gb: 1e9,
  kib: 2 ** 10,
  mib: 2 ** 20,
  gib: 2 ** 30,
};

const millisecondUnits = Object.fromEntries(Object.entries(timeUnits).map(([name, worth]) => [name, worth * 1000]));

function limit(kind: Amount): Converter {
  const read = amount(kind);
  return (value, complain) => {
    const number = read(value, complain);
    // 1.1 MB is a whole number of bytes, which floating point misses.
    return typeof number === 'number' ? Number(number.toPrecision(15)) : unlessAuto(value) || undefined;
  };
}

export const countLimit = limit({ takes: 'a whole number' });
export const byteLimit = limit({ takes: 'a size, such as 500000 or 10MB', units: byteUnits });
export const pixelLimit = limit({ takes: 'pixels', units: { px: 1 } });
export const millisecondLimit = limit({ takes: 'milliseconds, or a time such as 30s', units: millisecondUnits });
