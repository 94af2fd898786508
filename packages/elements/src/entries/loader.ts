import { loadCode } from '@cld-elements/core';
import { emit } from '../base/events.js';
import { modules } from './generated/modules.js';
import { heroOnItsWay } from './hero-first.js';

const loading = new Map<string, Promise<unknown>>();
const awaited = new Set<string>();
const watched = new WeakSet<Node>();
let observer: MutationObserver;

async function watchOnceDefined(tag: string): Promise<void> {
  try {
    await customElements.whenDefined(tag);
    setTimeout(watch, 0, document);
  } catch {
    // Some tags with a hyphen, such as SVG's <font-face>, can never be defined.
  }
}

function visit(element: Element): void {
  const tag = element.localName;
  const load = modules[tag];
  if (load && !customElements.get(tag)) {
    if (!loading.has(tag)) loading.set(tag, loadCode(tag, load));
    loading.get(tag)?.catch(() => {
      const message = `The code for <${tag}> did not load. Serve all of dist/cdn, with its chunks folder.`;
      emit(element, 'cld-error', { code: 'network', message });
    });
  } else if (element.shadowRoot) {
    // The library's own elements import what they render.
    if (!load) watch(element.shadowRoot);
  } else if (tag.includes('-') && !awaited.has(tag) && !element.matches(':defined')) {
    // Another library's element gets its shadow root when it is defined, which no observer reports.
    awaited.add(tag);
    void watchOnceDefined(tag);
  }
}

function scan(root: ParentNode): void {
  if (root instanceof Element) visit(root);
  root.querySelectorAll('*').forEach(visit);
}

function watch(root: Document | ShadowRoot): void {
  if (!watched.has(root)) observer.observe(root, { childList: true, subtree: true });
  watched.add(root);
  scan(root);
}

if (globalThis.document) {
  observer = new MutationObserver((records) => {
    for (const node of records.flatMap(({ addedNodes }) => [...addedNodes])) {
      if (node instanceof Element) scan(node);
    }
  });
  const hero = heroOnItsWay();
  if (hero) void hero.then(() => watch(document));
  else watch(document);
  addEventListener('online', () => {
    // Code that did not load is asked for again.
    loading.clear();
    watch(document);
  });
}
