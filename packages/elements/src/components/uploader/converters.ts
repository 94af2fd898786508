import { flag, keyword, type Converter } from '../../base/converters.js';

/** Width over height, of a shape such as `16:9`, `16/9`, `16x9` or `1.5`. It is `NaN` for anything else. */
export function ratioOf(shape: unknown): number {
  const [width, height = 1, ...rest] = `${shape}`.replace(',', '.').split(/ *[:/x×] */);
  const ratio = Number(width) / Number(height);
  return rest.length === 0 && ratio >= 0.01 && ratio <= 100 ? ratio : NaN;
}

/** A shape, or a flag for a free crop. A bare `1` is a square. */
export const cropShape: Converter = (value, complain) => {
  const word = keyword(value);
  if (word === 'square') return '1:1';
  if (ratioOf(word)) return word;
  return word === 'free' || flag(word, () => complain('no value, or a shape such as 1:1')) || undefined;
};
