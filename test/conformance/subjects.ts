import { captureStrings } from '../../packages/elements/src/controllers/capture/strings.js';
import { addFault, cloud, seed, unique } from '../../packages/elements/src/testing/cloud.js';
import { initialState } from '../../packages/elements/src/components/video/player-state.js';

const controls =
  'scrubber play-button skip-button mute-button volume-slider time-display chapters-menu captions-menu speed-menu quality-menu pip-button fullscreen-button'.split(
    ' ',
  );
const chapters = [
  { start: 0, title: 'One' },
  { start: 5, title: 'Two' },
];
const playerState = {
  ...initialState,
  duration: 9,
  chapters,
  captions: ['English'],
  qualities: [180, 360],
  pip: false,
  fullscreen: false,
};

await seed({ views: [{ video_public_id: 'colors', view_ended_at: '2026-01-01T00:00:00Z', view_watch_time: 3 }] });
for (const color of ['#f00', '#00f']) await seed({ publicId: 'twice', color, backup: true, moderation: 'manual' });
const reports = {
  usage: [{}, (await import('../../packages/elements/src/components/usage/strings.js')).usageStrings],
  'video-insights': [
    { publicId: 'colors' },
    (await import('../../packages/elements/src/components/video-insights/strings.js')).insightsStrings,
  ],
  versions: [
    { publicId: 'twice' },
    (await import('../../packages/elements/src/components/versions/strings.js')).versionsStrings,
  ],
  moderation: [
    { publicId: 'twice', review: true },
    (await import('../../packages/elements/src/components/moderation/strings.js')).moderationStrings,
  ],
};

/**
 * What the suite cannot read from the manifest. Every tag needs an entry.
 *
 * - `properties()`: those of a working element. Where it loads, they hold a `version` that marks its requests.
 * - `loads`: it fetches something by itself, lazily, and fires `cld-load`.
 * - `breaks(element)`: makes a working element fail. It runs before the element is connected.
 * - `busy(element)`: keeps a working element at work, so that there is something to release.
 * - `provoke(element)`: starts the work of an element that does none by itself, once it is connected.
 * - `nativeEvents`: matches its events' names, where it also fires a built-in element's.
 * - `strings`: its English strings.
 */
export const subjects = {
  ...Object.fromEntries(controls.map((name) => [`cld-${name}`, { properties: () => ({ playerState }) }])),
  'cld-video': {
    properties: () => ({ publicId: 'colors', version: unique(), controls: true, label: 'Four colours' }),
    loads: true,
    breaks: (element) => (element.publicId = 'missing'),
    provoke: (element) => void element.play().catch(() => {}),
    busy: (element) => addFault({ match: element.version, status: 423, count: 1000 }),
    strings: (await import('../../packages/elements/src/components/video/strings.js')).videoStrings,
  },
  'cld-gallery': {
    properties: () => ({
      ...((version) => ({ version, items: [{ publicId: 'wide', version }, 'tall'] }))(unique()),
      slideshow: 60,
    }),
    loads: true,
    breaks: (element) => Object.assign(element, { items: null, folder: 'no/server' }),
    busy: () => {},
    strings: (await import('../../packages/elements/src/components/gallery/strings.js')).galleryStrings,
  },
  'cld-compare': { properties: () => ({ beforeLabel: 'Before', afterLabel: 'After' }) },
  'cld-banner': {
    properties: () => ({
      publicId: 'small',
      version: unique(),
      zoompan: 'ztc',
      duration: 1,
      fps: 5,
      alt: 'Four colours',
    }),
    loads: true,
    breaks: (element) => (element.zoom = 99),
    busy: () => addFault({ match: 'e_zoompan', status: 423, count: 1000 }),
    strings: (await import('../../packages/elements/src/components/banner/strings.js')).bannerStrings,
  },
  'cld-thumbnail': {
    properties: () => ({ publicId: 'small', version: unique(), headline: 'Hello' }),
    loads: true,
    breaks: (element) => (element.fontSize = 0),
    strings: (await import('../../packages/elements/src/components/thumbnail/strings.js')).thumbnailStrings,
  },
  'cld-pdf-viewer': {
    properties: () => ({ publicId: 'mixed', version: unique(), thumbnails: true }),
    loads: true,
    breaks: (element) => (element.publicId = 'missing'),
    busy: (element) => addFault({ match: element.version, status: 423, count: 1000 }),
    strings: (await import('../../packages/elements/src/components/pdf-viewer/strings.js')).pdfStrings,
  },
  'cld-pdf-builder': {
    properties: () => ({ items: ['small'], uploadPreset: 'demo' }),
    breaks: (element) => (element.items = ['missing']),
    busy: (element) => addFault({ match: (element.items = [`slow${unique()}`])[0], stall: true }),
    strings: (await import('../../packages/elements/src/components/pdf-builder/strings.js')).pdfBuilderStrings,
  },
  'cld-novel-scene': {
    properties: () =>
      ((version) => ({
        version,
        lines: [{ speaker: 'Ann', text: 'Hello', background: 'wide', transformation: `$v_${version}` }],
      }))(unique()),
    loads: true,
    breaks: (element) => (element.lines = [{}]),
    busy: (element) => addFault({ match: element.version, status: 423, count: 1000 }),
    strings: (await import('../../packages/elements/src/components/novel-scene/strings.js')).novelStrings,
  },
  'cld-camera': {
    properties: () => ({ effect: 'sepia', countdown: 9 }),
    breaks: (element) => (element.effect = 'background-blur'),
    provoke: (element) =>
      void element
        .start()
        .then(() => element.takePhoto())
        .catch(() => {}),
    busy: () => {},
    strings: captureStrings,
  },
  'cld-chroma-key': {
    properties: () =>
      ((version) => ({ version, src: `${cloud.deliveryBase}/video/upload/du_1/v${version}/clips/tall` }))(unique()),
    loads: true,
    breaks: (element) => (element.keyColor = 'greenish'),
    busy: (element) => addFault({ match: element.version, status: 423, count: 1000 }),
    strings: captureStrings,
  },
  'cld-uploader': {
    properties: () => ({ uploadPreset: 'demo', multiple: true, value: ['wide'] }),
    breaks: (element) => (element.uploadPreset = 'missing'),
    provoke: (element) => void element.addFiles([new File(['text'], 'notes.txt')]),
    busy: () => addFault({ match: '/auto/upload', stall: true }),
    strings: (await import('../../packages/elements/src/components/uploader/strings.js')).uploaderStrings,
    nativeEvents: /^(cld(-[a-z]+)+|input|change)$/,
  },
  'cld-file-link': {
    properties: () => ({ publicId: 'wide', version: unique(), filename: 'Four colours.png' }),
    loads: true,
    breaks: (element) => (element.publicId = 'missing'),
    busy: (element) => addFault({ match: element.version, stall: true }),
    strings: (await import('../../packages/elements/src/components/file-link/strings.js')).fileLinkStrings,
  },
  ...Object.fromEntries(
    Object.entries(reports).map(([name, [properties, strings]]) => [
      `cld-${name}`,
      {
        properties: () => ({ server: '/api/cld', version: unique(), ...properties }),
        loads: true,
        breaks: (element) => (element.headers = { 'x-test': 'refuse' }),
        busy: () => {},
        strings,
      },
    ]),
  ),
  'cld-context': { properties: () => ({ uploadPreset: 'demo' }) },
  'cld-transformation': { properties: () => ({ effect: 'sepia', media: '(min-width: 1px)' }) },
  'cld-image': {
    properties: () => ({ publicId: 'wide', version: unique(), alt: 'Four colours', aspectRatio: '2' }),
    loads: true,
    breaks: (element) => (element.publicId = 'missing'),
    busy: (element) => addFault({ match: element.version, status: 423, count: 1000 }),
    strings: (await import('../../packages/elements/src/components/image/strings.js')).imageStrings,
  },
};
