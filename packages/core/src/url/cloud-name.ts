import { fail } from '../error.js';

/** Returns the cloud name, or throws an error that names the ways to set it. */
export function requireCloudName(name: string | null | undefined): string {
  if (name) return name;
  fail(
    'missing-cloud-name',
    'No cloud name. Set cloud-name on the element or on a <cld-context>, or globally with configure({ cloudName }) or data-cloud-name on the script tag.',
  );
}
