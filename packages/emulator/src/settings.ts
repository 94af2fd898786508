import { badRequest, messageOf } from './refusal.js';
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

type Optional = 'data' | 'tokenKey' | 'notificationUrl' | 'adminLimit';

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

function check(valid: boolean, problem: string): void {
  if (!valid) throw new Error(problem);
}

type Switches = Pick<Settings, 'pdfDelivery' | 'resourceList'>;

/** Changes what an owner can switch in Cloudinary's console, all or nothing, and returns how the switches stand. */
export function flipSwitches(settings: Settings, changes: unknown): Switches {
  if (typeof changes !== 'object' || changes === null) throw badRequest('Settings must be a JSON object');
  for (const [name, value] of Object.entries(changes)) {
    if (name !== 'pdfDelivery' && name !== 'resourceList') {
      throw badRequest(`Unknown setting ${name}: use pdfDelivery or resourceList`);
    }
    if (typeof value !== 'boolean') throw badRequest(`${name} must be true or false`);
  }
  const { pdfDelivery, resourceList } = Object.assign(settings, changes);
  return { pdfDelivery, resourceList };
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
    ...Object.fromEntries(given),
    media: [options.media ?? []].flat(),
    presets: { ...defaults.presets, ...options.presets },
  };
  checkAddresses(settings);
  checkAccount(settings);
  checkLimits(settings);
  for (const [name, syntax] of Object.entries(settings.namedTransformations)) {
    try {
      parseTransformation(syntax);
    } catch (cause) {
      throw new Error(`The named transformation "${name}" is invalid: ${messageOf(cause)}`, { cause });
    }
  }
  return settings;
}
