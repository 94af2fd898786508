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

const vectorizeLimits = { colors: 30, detail: 1000, despeckle: 100, paths: 100, corners: 100 };

/** The step that traces a picture. Options come as an object, or as text such as `'colors: 5; detail: 0.5'`. */
export function vectorizeStep(options: VectorizeOptions | string | true = true): string {
  const words = (typeof options === 'string' ? options : JSON.stringify(options)).match(/[\w.-]+/g) ?? [];
  let step = 'e_vectorize';
  while (words[0] && words[0] !== 'true') {
    const [name = '', value = ''] = words.splice(0, 2);
    const [min, max] = [name === 'colors' ? 2 : 0, lookUp(vectorizeLimits, 'vectorize', name)];
    if (!(value && +value >= min && +value <= max)) {
      fail('invalid-option', `vectorize takes ${name} from ${min} to ${max}; not "${value}".`);
    }
    // Cloudinary reads "1" as one pixel and "1.0" as the whole.
    step += `:${name}:${+value === 1 && name[0] === 'd' ? '1.0' : +value}`;
  }
  return step;
}
