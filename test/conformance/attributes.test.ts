// No attribute is silently wrong: a common spelling means what the clean one does, and any other value is reported.
import { expect } from 'chai';
import { record, until } from '../../packages/elements/src/testing/page.js';
import { stage, tags } from './harness.js';

const pixels = { '300px': 300, '1,200 PX': 1200 };
const seconds = { '5s': 5, '1:30': 90, '1,5': 1.5, '500ms': 0.5, '2 min': 120 };
const bytes = { '10MB': 1e7, '1.1 mb': 1_100_000, '500 kB': 5e5, '5MiB': 5_242_880, '1,000,000': 1e6 };
const percent = { '40%': 40 };
const count = { '1,000': 1000 };
const zoom = { '150%': 1.5, '2x': 2 };

/** For each number, what some spellings of it mean. */
const numbers = {
  width: pixels,
  height: pixels,
  'font-size': pixels,
  'min-width': pixels,
  'max-width': pixels,
  'min-height': pixels,
  'max-height': pixels,
  'scale-to': pixels,
  duration: seconds,
  countdown: seconds,
  'max-duration': seconds,
  slideshow: seconds,
  poll: seconds,
  'preview-duration': seconds,
  seconds: { ...seconds, '-10s': -10 },
  timeout: { '30s': 30_000, '250ms': 250 },
  'max-size': bytes,
  'chunk-size': bytes,
  position: percent,
  tolerance: percent,
  softness: percent,
  spill: percent,
  threshold: { '50%': 0.5, '0,5': 0.5 },
  zoom,
  margin: { '5mm': 5, '1 cm': 10 },
  fps: { '25fps': 25 },
  'cycle-start': { '17th': 17 },
  seed: count,
  index: count,
  page: count,
  pages: count,
  speed: count,
  'max-files': count,
  'min-files': count,
  concurrency: count,
  retries: count,
};

/** The same for text. What core reads in its own way, such as a shape, is tested there and in the image's tests. */
const texts = {
  items: { 'hat, cap': ['hat', 'cap'], 'salt,pepper  tea': ['salt,pepper', 'tea'], ' ["a b"]': ['a b'] },
  tags: { '["a", "b"]': 'a,b' },
  accept: { '[".png", "video/*"]': '.png,video/*' },
  crop: { Fill: 'fill', 'fill-pad': 'fill_pad' },
  'cld-uploader sources': { 'Camera, file': 'camera file', '["local","url"]': 'file link' },
  'cld-uploader crop': { ' 16X9': '16x9', Square: '1:1', Free: true, '': true, False: undefined },
  gravity: { 'North East': 'north_east', 'south-west': 'south_west', $myPlace: '$myPlace' },
  flags: { 'attachment:MyReport': 'attachment:MyReport' },
  placeholder: { Blur: 'blur', 'var(--myColor)': 'var(--myColor)' },
  preload: { preload: 'preload' },
  crossorigin: { crossorigin: 'crossorigin' },
  format: { PNG: 'png' },
  'fetch-format': { AUTO: 'auto' },
  quality: { 'Auto:Eco': 'auto:eco' },
  type: { Private: 'private' },
  'resource-type': { Video: 'video' },
  sizes: { auto: undefined },
  accessibility: { '': 'darkmode' },
  facing: { Back: 'environment', front: 'user' },
  'key-color': { '00FF00': '#00FF00' },
  for: { '#uploads': 'uploads' },
  from: { '2026/1/5': '2026-01-05', '2026-01-05T10:00:00.000Z': '2026-01-05' },
  to: { '2026.1.5': '2026-01-05' },
  country: { de: 'DE' },
  streaming: { True: 'true', HD: 'hd', My_Profile: 'My_Profile' },
};

/** Text whose spaces count. */
const untrimmed = ['text', 'dialogue', 'name', 'story-id', 'autosave'];

const wordsOf = (type) => (/\bstring\b/.test(type) ? [] : [...type.matchAll(/"([\w-]+)"/g)].map(([, word]) => word));

for (const { tagName, attributes, subject, create } of tags) {
  describe(`<${tagName}> attributes`, () => {
    it('reads each one with spaces, capitals, units, commas and clock times', () => {
      const element = document.createElement(tagName);
      for (const { name, fieldName, type } of attributes) {
        const read = (value) => (element.setAttribute(name, value), element[fieldName]);
        const spellings = { ...(texts[`${tagName} ${name}`] ?? texts[name]) };
        if (type.text === 'number') {
          expect(numbers, 'the table of spellings').to.have.property(name);
          Object.assign(spellings, numbers[name], { auto: undefined });
        }
        if (type.text === 'boolean') Object.assign(spellings, { FALSE: false, no: false, 0: false, ' True ': true });
        for (const word of wordsOf(type.text)) spellings[` ${word.toUpperCase()}`] = word;
        if (!untrimmed.includes(name)) spellings[' 2 '] = read('2');
        for (const [spelling, meaning] of Object.entries(spellings)) {
          expect(read(spelling), `${name}="${spelling}"`).to.eql(meaning);
        }
      }
    });

    const closed = attributes.filter(
      ({ type }) => /^(number|boolean)$/.test(type.text) || wordsOf(type.text).length > 0,
    );
    if (closed.length === 0) return;

    it('names each number, flag or choice that it cannot read', async () => {
      const parent = stage();
      for (const { name } of closed) {
        const element = create();
        const errors = record(element, 'cld-error');
        element.setAttribute(name, 'banana');
        parent.replaceChildren(element);
        if (subject.checkedInUse?.includes(name)) subject.provoke(element);
        const isNamed = ({ code, message }) =>
          code === 'invalid-option' && message.includes(name) && message.includes('banana');
        await until(() => errors.some(isNamed), `${name} is reported`);
      }
    });
  });
}
