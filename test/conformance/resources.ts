const realSetTimeout = window.setTimeout.bind(window);

/** Counts the timers, observers, requests and page-wide listeners that are taken and not given back, until `stop()`. */
export function trackResources() {
  const held = new Map();
  const restore = [];
  const wrap = (owner, name, replacement) => {
    const original = owner[name];
    owner[name] = function (...args) {
      return replacement.call(this, (...given) => original.apply(this, given.length ? given : args), ...args);
    };
    restore.push(() => (owner[name] = original));
  };

  wrap(window, 'setTimeout', (call, callback, ms, ...rest) => {
    const id = call(() => (held.delete(id), callback(...rest)), ms);
    held.set(id, `a timer of ${ms} ms`);
    return id;
  });
  wrap(window, 'setInterval', (call) => {
    const id = call();
    held.set(id, 'an interval');
    return id;
  });
  for (const name of ['clearTimeout', 'clearInterval']) wrap(window, name, (call, id) => (held.delete(id), call()));

  for (const { prototype, name } of [IntersectionObserver, ResizeObserver]) {
    const keys = (observer, target?) =>
      [...held.keys()].filter((key) => key.observer === observer && (!target || key.target === target));
    wrap(prototype, 'observe', function (call, target) {
      held.set({ observer: this, target }, `a ${name}`);
      call();
    });
    for (const method of ['unobserve', 'disconnect']) {
      wrap(prototype, method, function (call, target) {
        for (const key of keys(this, target)) held.delete(key);
        call();
      });
    }
  }

  wrap(window, 'fetch', (call, url) => {
    const key = {};
    if (!`${url}`.includes('/_emulator/')) held.set(key, `a request for ${url}`);
    return call().finally(() => held.delete(key));
  });
  wrap(XMLHttpRequest.prototype, 'send', function (call) {
    held.set(this, 'an XMLHttpRequest');
    this.addEventListener('loadend', () => held.delete(this));
    call();
  });

  const isPageWide = (target) => target === window || target === document || target instanceof MediaQueryList;
  wrap(EventTarget.prototype, 'addEventListener', function (call, type, listener, options) {
    if (isPageWide(this ?? window)) {
      const key = { target: this ?? window, type, listener };
      held.set(key, `a ${type} listener`);
      options?.signal?.addEventListener('abort', () => held.delete(key));
    }
    call();
  });
  wrap(EventTarget.prototype, 'removeEventListener', function (call, type, listener) {
    for (const key of held.keys()) {
      if (key.target === (this ?? window) && key.type === type && key.listener === listener) held.delete(key);
    }
    call();
  });

  return { held: () => [...held.values()], stop: () => restore.forEach((undo) => undo()) };
}

/** Runs `work`, and lists weakly the elements that it returns and every `<img>` that was given a URL meanwhile. */
export async function referencesOf(work) {
  const references = [];
  const src = Object.getOwnPropertyDescriptor(HTMLImageElement.prototype, 'src');
  Object.defineProperty(HTMLImageElement.prototype, 'src', {
    set(url) {
      references.push(new WeakRef(this));
      src.set.call(this, url);
    },
  });
  try {
    const elements = await work();
    return [...references, ...elements.map((element) => new WeakRef(element))];
  } finally {
    Object.defineProperty(HTMLImageElement.prototype, 'src', src);
  }
}

/** Whether the garbage collector can take all of these. */
export async function collected(references) {
  await new Promise((resolve) => realSetTimeout(resolve));
  await window.gc({ type: 'major', execution: 'async' });
  return references.every((reference) => !reference.deref());
}
