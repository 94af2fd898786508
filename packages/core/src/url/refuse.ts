import { fail } from '../error.js';

/** Throws the reason why Cloudinary would refuse a component. */
export function refuse(component: string, reason: string): never {
  fail('invalid-transformation', `Cloudinary refuses "${component}": ${reason}.`);
}
