import { MAX_MEGAPIXELS } from './image/raster.js';
import { badRequest, messageOf } from './refusal.js';
import { isOneOf } from './store/asset.js';
import { parseTransformation } from './transformation/parse.js';

/** An upload preset: upload parameters under their API names, and whether unsigned uploads may use it. */
export interface Preset {
  unsigned?: boolean;
  [parameter: string]: string | number | boolean | string[] | Record<string, string> | undefined;
}

export interface EmulatorOptions {
  /** Default 0, which takes any free port. */
  port?: number;
  /** Where uploads and rendered images are kept. Default: a temporary folder, removed on close. */
  data?: string;
  /** Folders whose files are served as assets, and never modified. */
  media?: string | string[];
  /** Default `demo`. */
  cloud?: string;
  key?: string;
  secret?: string;
  /** The hexadecimal key of `__cld_token__` tokens. Without it, tokens are refused. */
  tokenKey?: string;
  /** What `t_<name>` stands for, in URL syntax. */
  namedTransformations?: Record<string, string>;
  /** Added to the unsigned preset `demo`. */
  presets?: Record<string, Preset>;
  /** The `host[:port]` entries that `fetch` delivery and uploads by URL may reach. Default: none. */
  fetchAllow?: string[];
  /** Acts as a new free account, with its restrictions and caps. An option that is given beats it. Default false. */
  freeAccount?: boolean;
  /** Whether unsigned `fetch` URLs are delivered. Default true; a new account refuses them with 401. */
  fetchDelivery?: boolean;
  /** Whether a transformation needs a signed URL, or a place in `allowedTransformations`. Default false. */
  strictTransformations?: boolean;
  /** The exact chains that strict transformations let pass unsigned. `w_100/jpg` allows one extension only. */
  allowedTransformations?: string[];
  /** The most pixels that any step may give an image, up to 25 million. Default: only what is drawn is limited. */
  maxImagePixels?: number;
  /** The most pixels in all frames of an animated result. Default: 50 million, unless it is made from a video. */
  maxAnimatedPixels?: number;
  /** The largest video, in bytes, that is transformed on request. Default: no limit. */
  maxVideoTransformSize?: number;
  /** Whether unsigned tag lists are served. Default false, as on a new account. */
  resourceList?: boolean;
  /** Whether PDF and ZIP files are delivered. Default true; a free account refuses them with 401. */
  pdfDelivery?: boolean;
  /** `dynamic` by default. With `fixed`, as on accounts from before June 2024, a folder is only the start of an ID. */
  folderMode?: 'dynamic' | 'fixed';
  /** The largest upload in bytes. Default 20 GB. */
  maxFileSize?: number;
  /** How many milliseconds a request waits for a video before it gets 423. Default 10,000. */
  renderWait?: number;
  /** How many videos are encoded at once. Default 2. */
  videoJobs?: number;
  /** Whether uploads are backed up unless they say otherwise. Default false, as on a new account. */
  backup?: boolean;
  /** Where webhooks go. Default: nowhere. */
  notificationUrl?: string;
  /** How many milliseconds each moderation add-on takes. Default 2,000. */
  moderationDelay?: number;
  /** Admin API calls an hour, beyond which they get 420. Default: no limit. */
  adminLimit?: number;
}

const CAPS = ['maxImagePixels', 'maxAnimatedPixels', 'maxVideoTransformSize'] as const;

type Optional = 'data' | 'tokenKey' | 'notificationUrl' | 'adminLimit' | (typeof CAPS)[number];

export type Settings = Required<Omit<EmulatorOptions, Optional | 'media'>> &
  Pick<EmulatorOptions, Optional> & { media: string[] };

const defaults: Settings = {
  port: 0,
  data: undefined,
  media: [],
  cloud: 'demo',
  key: '123456789012345',
  secret: 'emulator-secret',
  tokenKey: undefined,
  namedTransformations: {},
  presets: { demo: { unsigned: true } },
  fetchAllow: [],
  freeAccount: false,
  fetchDelivery: true,
  strictTransformations: false,
  allowedTransformations: [],
  maxImagePixels: undefined,
  maxAnimatedPixels: undefined,
  maxVideoTransformSize: undefined,
  resourceList: false,
  pdfDelivery: true,
  folderMode: 'dynamic',
  maxFileSize: 20 * 1024 ** 3,
  renderWait: 10_000,
  videoJobs: 2,
  backup: false,
  notificationUrl: undefined,
  moderationDelay: 2000,
  adminLimit: undefined,
};

const FREE_ACCOUNT: Partial<Settings> = {
  fetchDelivery: false,
  resourceList: false,
  pdfDelivery: false,
  maxImagePixels: 25e6,
  maxAnimatedPixels: 50e6,
  maxVideoTransformSize: 40 * 1024 ** 2,
};

function check(valid: boolean, problem: string): void {
  if (!valid) throw new Error(problem);
}

const SWITCHES = ['pdfDelivery', 'resourceList', 'fetchDelivery', 'strictTransformations'] as const;

type Switches = Pick<Settings, (typeof SWITCHES)[number]>;

/** Changes what an owner can switch in Cloudinary's console, all or nothing, and returns how the switches stand. */
export function flipSwitches(settings: Settings, changes: unknown): Switches {
  if (typeof changes !== 'object' || changes === null) throw badRequest('Settings must be a JSON object');
  for (const [name, value] of Object.entries(changes)) {
    if (!isOneOf(SWITCHES, name)) throw badRequest(`Unknown setting ${name}: use ${SWITCHES.join(', ')}`);
    if (typeof value !== 'boolean') throw badRequest(`${name} must be true or false`);
  }
  const { pdfDelivery, resourceList, fetchDelivery, strictTransformations } = Object.assign(settings, changes);
  return { pdfDelivery, resourceList, fetchDelivery, strictTransformations };
}

function checkAccount({ cloud, key, secret, tokenKey, folderMode }: Settings): void {
  check(
    /^[a-z\d][\w-]*$/i.test(cloud) && cloud !== 'v1_1',
    `The cloud name "${cloud}" must be made of letters, digits, "-" and "_", and cannot be "v1_1".`,
  );
  check(/^[^:]+$/.test(key) && secret !== '', 'The API key and secret cannot be empty, nor the key hold a colon.');
  check(tokenKey === undefined || /^([\da-f]{2})+$/i.test(tokenKey), 'The token key must be pairs of hex digits.');
  check(['dynamic', 'fixed'].includes(folderMode), `The folder mode must be dynamic or fixed, not "${folderMode}".`);
}

function checkWait(name: string, wait: number): void {
  check(wait >= 0 && wait < 2 ** 31, `The ${name} must be from 0 to ${2 ** 31 - 1} milliseconds, not ${wait}.`);
}

function checkLimits({ maxFileSize, renderWait, moderationDelay, adminLimit = 0, videoJobs }: Settings): void {
  check(maxFileSize > 0, `The maximum file size must be a positive number of bytes, not ${maxFileSize}.`);
  checkWait('render wait', renderWait);
  checkWait('moderation delay', moderationDelay);
  check(
    Number.isInteger(adminLimit) && adminLimit >= 0,
    `The Admin API limit must be a whole number, not ${adminLimit}.`,
  );
  check(Number.isInteger(videoJobs) && videoJobs > 0, `The number of video jobs must be 1 or more, not ${videoJobs}.`);
}

function checkCaps(settings: Settings): void {
  for (const name of CAPS) {
    const cap = settings[name];
    check(cap === undefined || cap > 0, `${name} must be a positive number, not ${cap}.`);
  }
  const drawable = MAX_MEGAPIXELS * 1e6;
  check(
    (settings.maxImagePixels ?? 0) <= drawable,
    `maxImagePixels cannot be above ${drawable}, the most that is drawn.`,
  );
}

function checkAddresses({ port, notificationUrl, fetchAllow }: Settings): void {
  check(Number.isInteger(port) && port >= 0 && port <= 65535, `The port must be from 0 to 65535, not ${port}.`);
  check(
    notificationUrl === undefined || (/^https?:/.test(notificationUrl) && URL.canParse(notificationUrl)),
    `The notification URL must be an http or https address, not "${notificationUrl}".`,
  );
  for (const host of fetchAllow) {
    check(/^([\w.-]+|\[[\da-f:]+\])(:\d+)?$/i.test(host), `The allowed host "${host}" must be written host[:port].`);
  }
}

/** Fills in the defaults, and throws on an option that could only fail later. */
export function resolveSettings(options: EmulatorOptions): Settings {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  for (const [name] of given) {
    check(Object.hasOwn(defaults, name), `Unknown option "${name}". Options: ${Object.keys(defaults).join(', ')}.`);
  }
  const settings: Settings = {
    ...defaults,
    ...(options.freeAccount && FREE_ACCOUNT),
    ...Object.fromEntries(given),
    media: [options.media ?? []].flat(),
    presets: { ...defaults.presets, ...options.presets },
  };
  checkAddresses(settings);
  checkAccount(settings);
  checkLimits(settings);
  checkCaps(settings);
  for (const [name, syntax] of Object.entries(settings.namedTransformations)) {
    try {
      parseTransformation(syntax);
    } catch (cause) {
      throw new Error(`The named transformation "${name}" is invalid: ${messageOf(cause)}`, { cause });
    }
  }
  return settings;
}
