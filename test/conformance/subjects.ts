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
 * - `content`: the markup inside it, where it needs some to have a size.
 * - `leastWidth`: the width from which it is usable, where that is not 250 px. It is 0 for one that has no box.
 * - `keys`: the keys that it uses, by the part that has the focus.
 * - `checkedInUse`: the attributes whose values it judges only once it is provoked.
 * - `strings`: its English strings.
 */
export const subjects = {};
for (const folder of folders) {
  const module = await import(`/packages/elements/src/components/${folder}/testing/subjects.ts`);
  Object.assign(subjects, module.subjects);
}
