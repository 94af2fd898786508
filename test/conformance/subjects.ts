import { folders } from './library.js';

/**
 * What the suite cannot read from the manifest, by tag. Each element's folder has its own in `testing/subjects.ts`.
 *
 * - `properties()`: those of a working element. Where it loads, they hold a `version` that marks its requests.
 * - `loads`: it fetches something by itself, lazily, and fires `cld-load`.
 * - `breaks(element)`: makes a working element fail. It runs before the element is connected.
 * - `busy(element)`: keeps a working element at work, so that there is something to release.
 * - `provoke(element)`: starts the work of an element that does none by itself, once it is connected.
 * - `nativeEvents`: matches its events' names, where it also fires a built-in element's.
 * - `strings`: its English strings.
 */
export const subjects = {};
for (const folder of folders) {
  const module = await import(`/packages/elements/src/components/${folder}/testing/subjects.ts`);
  Object.assign(subjects, module.subjects);
}
