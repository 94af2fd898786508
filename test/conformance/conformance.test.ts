// The rules that every element follows, run over every tag in the manifest. Layout, keys and attributes have their own files.
import 'axe-core/axe.min.js';
import { expect } from 'chai';
import { addFault, clearFaults, cloud, requests } from '../../packages/elements/src/testing/cloud.js';
import { itWith } from '../../packages/elements/src/testing/engine.js';
import {
  frames,
  hurryTimers,
  loaded,
  mount,
  next,
  quiet,
  record,
  until,
} from '../../packages/elements/src/testing/page.js';
import { deep, stage, tags, visibleText } from './harness.js';
import { configure } from './library.js';
import { collected, referencesOf, trackResources } from './resources.js';

for (const { tagName, attributes, events, cssParts, subject, create, settled, working, broken } of tags) {
  describe(`<${tagName}> conformance`, () => {
    // Mocha fails a test on an uncaught error, but not on a rejection.
    let rejections;
    const onRejection = ({ reason }) => rejections.push(reason);
    beforeEach(() => ((rejections = []), addEventListener('unhandledrejection', onRejection)));
    afterEach(() => (removeEventListener('unhandledrejection', onRejection), expect(rejections).to.eql([])));

    it('is safe as a bare tag, with no settings', async () => {
      configure({ cloudName: null, deliveryBase: null, apiBase: null });
      const element = mount(`<${tagName}></${tagName}>`);
      const errors = record(element, 'cld-error');
      await quiet();
      expect([element.matches(':defined'), errors]).to.eql([true, []]);
    });

    it('takes properties that were set before its upgrade, in any order', async () => {
      for (const order of [(list) => list, (list) => list.reverse()]) {
        const properties = subject.properties();
        const element = document.implementation.createHTMLDocument().createElement(tagName);
        for (const [name, value] of order(Object.entries(properties))) element[name] = value;
        await settled(stage().appendChild(element));
        expect(Object.keys(properties).filter((name) => name !== 'version' && Object.hasOwn(element, name))).to.eql([]);
        for (const [name, value] of Object.entries(properties)) expect(element[name], name).to.eql(value);
      }
    });

    it('throws nothing and makes no markup, whatever its attributes hold', async () => {
      const element = await working();
      const markup = '"><img class="injected" src="x"><b class="injected">';
      for (const { name, fieldName } of attributes) {
        const before = element[fieldName];
        for (const value of [markup, '', '-1', '1e99', '%', '\ud800', 'constructor', '//[']) {
          // A base keeps its host, so that no request strays from the emulator.
          element.setAttribute(name, /-base$|server|endpoint/.test(name) ? `${cloud.url}/${value}` : value);
          await element.updateComplete;
          if (value === markup) await frames(1);
          expect(deep(document).filter((node) => node.matches('.injected'))).to.eql([]);
        }
        element.removeAttribute(name);
        element[fieldName] = before;
      }
      if (subject.loads) await until(() => element.state === 'ready');
    });

    it('reads "false" as false and "" as true, and fires no cld-change for a property', async () => {
      const element = await working();
      const changes = record(element, 'cld-change');
      for (const { name, fieldName } of attributes.filter(({ type }) => type.text === 'boolean')) {
        const readings = [];
        for (const value of ['', 'false', 'true']) {
          element.setAttribute(name, value);
          readings.push(element[fieldName]);
        }
        for (const value of ['false', '', false]) {
          element[fieldName] = value;
          readings.push(element[fieldName]);
        }
        expect(readings, name).to.eql([true, false, true, false, true, false]);
      }
      await frames(1);
      expect(changes).to.eql([]);
    });

    it('adds no attribute or child to its host, and stores nothing', async () => {
      const element = await working();
      expect(element.outerHTML).to.equal(`<${tagName}></${tagName}>`);
      expect([localStorage.length, sessionStorage.length, document.cookie]).to.eql([0, 0, '']);
    });

    it('names its own events cld-*, and documents every part that it renders', async () => {
      const element = await working();
      for (const { name } of events.filter(({ inheritedFrom }) => !inheritedFrom))
        expect(name).to.match(subject.nativeEvents ?? /^cld(-[a-z]+)+$/);
      const rendered = [...element.shadowRoot.querySelectorAll('[part]')].flatMap((node) =>
        [...node.part].filter((name) => `cld-${name}` !== node.localName),
      );
      expect(cssParts.map(({ name }) => name)).to.include.members(rendered);
    });

    it('honours hidden, inherits the font, and fits 320 px in both directions', async () => {
      for (const dir of ['ltr', 'rtl']) {
        const element = await working(stage(`dir="${dir}" style="width: 320px; font-family: fantasy; overflow: auto"`));
        expect(element.parentElement.scrollWidth).to.equal(element.parentElement.clientWidth);
        for (const node of deep(element.shadowRoot))
          expect(getComputedStyle(node).fontFamily, node.outerHTML).to.equal('fantasy');
        element.hidden = true;
        expect(getComputedStyle(element).display).to.equal('none');
      }
    });

    for (const scheme of ['light', 'dark']) {
      it(`passes axe in ${scheme}, working and failed`, async () => {
        const parent = stage(`style="color-scheme: ${scheme}; color: CanvasText; background: Canvas"`);
        await working(parent);
        if (subject.breaks) await broken(parent);
        await quiet();
        await Promise.allSettled(
          deep(parent).flatMap((node) =>
            node
              .getAnimations()
              .filter((a) => a instanceof CSSTransition)
              .map((a) => a.finished),
          ),
        );
        const { violations } = await window.axe.run(parent, {
          runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'],
        });
        expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).to.eql([]);
      });
    }

    it('once removed, holds no timer, observer, request or listener', async () => {
      const parent = stage();
      const resources = trackResources();
      try {
        const [element, far] = [create(), create()];
        await subject.busy?.(element);
        parent.append(element, Object.assign(document.createElement('div'), { style: 'height: 9000px' }), far);
        await subject.provoke?.(element);
        await (subject.busy
          ? until(() => resources.held().some((name) => /timer|XMLHttp|a request/.test(name)))
          : quiet());
        parent.replaceChildren();
        await quiet();
        expect(resources.held()).to.eql([]);
      } finally {
        resources.stop();
      }
    });

    it('works as a subclass under another tag', async () => {
      const tag = tagName.replace('cld-', 'my-');
      customElements.define(tag, class extends customElements.get(tagName) {});
      const parent = stage();
      const lookOf = ({ shadowRoot, offsetWidth, offsetHeight }) =>
        `${shadowRoot.childElementCount} ${offsetWidth} ${offsetHeight}`;
      const original = await working(parent);
      const subclass = create(tag);
      parent.prepend(subclass);
      await settled(subclass);
      await until(() => lookOf(subclass) === lookOf(original));
      parent.replaceChildren();
      if (subject.breaks) await broken(parent, create(tag));
    });

    itWith(window.gc)('can be collected once removed', async () => {
      const parent = stage();
      const references = await referencesOf(async () => [await working(parent), await working(parent)]);
      // Frameworks also take an element off the page by moving it into a tree of their own.
      new DocumentFragment().append(parent.lastChild);
      parent.replaceChildren();
      await until(() => collected(references));
    });

    if (subject.loads) {
      itWith(window.gc)('can be collected when removed in the middle of a download', async () => {
        const parent = stage();
        const references = await referencesOf(async () => {
          const element = create();
          await addFault({ match: element.version, stall: true, count: 1000 });
          parent.append(element);
          await until(() => element.state !== 'idle');
          // Time for a picture to follow its element's start.
          await quiet();
          return [element];
        });
        parent.replaceChildren();
        await until(() => collected(references));
      });

      it('is lazy, holds its space, and sends no tracking code', async () => {
        const element = stage('style="margin-top: 9000px"').appendChild(create());
        await quiet();
        const height = element.offsetHeight;
        expect(height).to.be.above(0);
        expect(await requests(element.version)).to.eql([]);
        element.scrollIntoView();
        const event = await loaded(element);
        await frames(1);
        expect([element.offsetHeight, event.bubbles, event.composed]).to.eql([height, true, true]);
        for (const { url } of await requests(element.version)) expect(url).not.to.contain('?');
      });

      it('loads when the network returns', async () => {
        hurryTimers();
        const element = create();
        await addFault({ match: element.version, drop: 'request', count: 1000 });
        // The app's own server is not the emulator, and takes no faults.
        const { fetch } = window;
        window.fetch = (url, init) =>
          `${url}`.startsWith('/api/') ? Promise.reject(new TypeError()) : fetch(url, init);
        const failed = next(stage().appendChild(element), 'cld-error');
        await subject.provoke?.(element);
        const { detail } = await failed.finally(() => (window.fetch = fetch));
        expect(detail.code).to.equal('network');
        await clearFaults();
        dispatchEvent(new Event('online'));
        const shows = (node) => node.state !== 'failed' && !(node.localName === 'img' && node.hidden);
        await until(() => element.state === 'ready' && deep(element.shadowRoot).every(shows));
      });

      it('survives a move and a remount, before and after loading', async () => {
        const parent = stage();
        const element = parent.appendChild(create());
        await until(() => element.state !== 'idle');
        for (let round = 0; round < 2; round++) {
          element.remove();
          await frames(1);
          parent.append(element);
          await until(() => element.state === 'ready');
          stage().append(element);
          await frames(1);
          expect(element.state).to.equal('ready');
        }
      });
    }

    if (subject.breaks) {
      it('fails with an event that leaves shadow roots, and visibly', async () => {
        const root = mount('<div></div>', 'div').attachShadow({ mode: 'open' });
        const [element, { detail }] = await broken(root);
        expect(detail.code).to.match(/^[a-z-]+$/);
        expect(detail.message).to.match(/\w+ \w+.*\.$/);
        await until(() => visibleText(element));
      });

      it('tells the developer why in the console, and spares the visitor that', async () => {
        const { warn } = console;
        const logged = [];
        console.warn = (text) => logged.push(text);
        const [element, { detail }] = await broken().finally(() => (console.warn = warn));
        await until(() => visibleText(element));
        await frames(2);
        expect(logged.filter((text) => text.includes(detail.message))).not.to.eql([]);
        const sentences = detail.message.split(/(?<=\.) /);
        expect(sentences.filter((sentence) => visibleText(element).includes(sentence))).to.eql([]);
      });

      it('lets every string be replaced, by language', async () => {
        configure({ strings: { xx: Object.fromEntries(Object.keys(subject.strings).map((key) => [key, '№'])) } });
        const [element] = await broken(stage('lang="xx"'));
        await until(() => visibleText(element).includes('№'));
        const labels = deep(element.shadowRoot).map((node) => `${node.ariaLabel} ${node.title}`);
        const shown = [visibleText(element), ...labels].join(' ');
        expect(Object.values(subject.strings).filter((string) => shown.includes(string))).to.eql([]);
      });
    }
  });
}
