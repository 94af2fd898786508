import { emit } from '../base/events.js';

const video = (): Promise<unknown> => import('../video/index.js');

const modules: Record<string, (() => Promise<unknown>) | undefined> = {
  'cld-context': () => import('../context/index.js'),
  'cld-image': () => import('../image/index.js'),
  'cld-transformation': () => import('../transformation/index.js'),
  'cld-uploader': () => import('../uploader/index.js'),
  'cld-file-link': () => import('../file-link/index.js'),
  'cld-video': video,
  'cld-scrubber': video,
  'cld-play-button': video,
  'cld-skip-button': video,
  'cld-mute-button': video,
  'cld-volume-slider': video,
  'cld-time-display': video,
  'cld-chapters-menu': video,
  'cld-captions-menu': video,
  'cld-speed-menu': video,
  'cld-quality-menu': video,
  'cld-pip-button': video,
  'cld-fullscreen-button': video,
  'cld-gallery': () => import('../gallery/index.js'),
  'cld-compare': () => import('../compare/index.js'),
  'cld-banner': () => import('../banner/index.js'),
  'cld-thumbnail': () => import('../thumbnail/index.js'),
  'cld-pdf-viewer': () => import('../pdf-viewer/index.js'),
  'cld-pdf-builder': () => import('../pdf-builder/index.js'),
  'cld-novel-scene': () => import('../novel-scene/index.js'),
  'cld-camera': () => import('../camera/index.js'),
  'cld-chroma-key': () => import('../chroma-key/index.js'),
  'cld-usage': () => import('../usage/index.js'),
  'cld-video-insights': () => import('../video-insights/index.js'),
  'cld-moderation': () => import('../moderation/index.js'),
  'cld-versions': () => import('../versions/index.js'),
};

const loading = new Map<string, Promise<unknown>>();
const awaited = new Set<string>();
const watched = new WeakSet<Node>();
let observer: MutationObserver;

function visit(element: Element): void {
  const tag = element.localName;
  const load = modules[tag];
  if (load && !customElements.get(tag)) {
    if (!loading.has(tag)) loading.set(tag, load());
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
    customElements.whenDefined(tag).then(() => setTimeout(watch, 0, document), Boolean);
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
    for (const { addedNodes } of records) for (const node of addedNodes) if (node instanceof Element) scan(node);
  });
  watch(document);
}
