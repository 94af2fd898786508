import { fail } from '../error.js';
import { lookUp } from './recipes.js';

/** How to trace a picture. `detail` and `despeckle` are a fraction up to 1, or else pixels. */
export interface VectorizeOptions {
  /** 2 to 30. */
  colors?: number;
  /** 0 to 1000. */
  detail?: number;
  /** 0 to 100. */
  despeckle?: number;
  /** 0 to 100. */
  paths?: number;
  /** 0 to 100. */
  corners?: number;
}

const vectorizeRanges = {
  colors: { min: 2, max: 30 },
  detail: { min: 0, max: 1000 },
  despeckle: { min: 0, max: 100 },
  paths: { min: 0, max: 100 },
  corners: { min: 0, max: 100 },
};

const takesFraction = new Set(['detail', 'despeckle']);

function settingOf(name: string, given: string): string {
  const { min, max } = lookUp(vectorizeRanges, 'vectorize', name);
  const value = Number(given);
  if (!(given && value >= min && value <= max)) {
    fail('invalid-option', `vectorize takes ${name} from ${min} to ${max}; not "${given}".`);
  }
  // Cloudinary reads "1" as one pixel and "1.0" as the whole.
  return value === 1 && takesFraction.has(name) ? `${name}:1.0` : `${name}:${value}`;
}

/** The step that traces a picture. Options come as an object, or as text such as `'colors: 5; detail: 0.5'`. */
export function vectorizeStep(options: VectorizeOptions | string | true = true): string {
  const words = (typeof options === 'string' ? options : JSON.stringify(options)).match(/[\w.-]+/g) ?? [];
  let step = 'e_vectorize';
  while (words[0] && words[0] !== 'true') {
    const [name = '', value = ''] = words.splice(0, 2);
    step += `:${settingOf(name, value)}`;
  }
  return step;
}
