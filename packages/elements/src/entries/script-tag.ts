import { textSettings } from '../base/page.js';
import { shellId } from '../base/shell.js';
import { configure } from '../controllers/configure.js';

const taken = Symbol.for('cld-elements');

/** An `async` script may define a tag before the parser reaches its shell, which then stays a child. */
function removeLateShells(): void {
  for (const template of document.querySelectorAll(`template[slot=${shellId}]`)) template.remove();
}

/** Takes page-wide settings from the `data-*` attributes of the script tag that loaded a module, now and on change. */
export function readScriptTag(moduleUrl: string): void {
  const scripts = [...(globalThis.document?.scripts ?? [])];
  const file = (url: string): string | undefined => /[^/]*(?=\?|$)/.exec(url)?.[0];
  // After a redirect, as from a CDN's "latest", the module's URL has only the file name in common with the tag's.
  const script =
    scripts.find(({ src }) => src === moduleUrl) ?? scripts.find(({ src }) => file(src) === file(moduleUrl));
  // Code that loads on demand may import an entry under another URL than the tag's, which runs it a second time.
  if (!script || taken in script) return;
  Object.assign(script, { [taken]: true });

  if (script.async) document.addEventListener('DOMContentLoaded', removeLateShells);

  let known: DOMStringMap = {};
  const read = (): void => {
    const changed = textSettings.filter((name) => script.dataset[name] !== known[name]);
    known = { ...script.dataset };
    configure(Object.fromEntries(changed.map((name) => [name, known[name]])));
  };
  read();
  new MutationObserver(read).observe(script, { attributes: true });
}
