import { parseArgs } from 'node:util';
import type { EmulatorOptions, Preset } from './settings.js';

export const USAGE = `Usage: cld-emulator [options]

A local stand-in for Cloudinary, listening on 127.0.0.1.

  --port N                Port to listen on (default: any free port)
  --data DIR              Where uploads are kept (default: a temporary folder, removed on exit)
  --media DIR             Serve the files in DIR as assets; repeatable
  --cloud NAME            Cloud name (default: demo)
  --key KEY               API key
  --secret SECRET         API secret
  --token-key HEX         Key for __cld_token__ tokens
  --named NAME=SYNTAX     Named transformation, as in thumb=c_fill,h_100,w_100; repeatable
  --preset NAME=JSON      Upload preset, as in 'shop={"unsigned":true,"folder":"shop"}'; repeatable
  --fetch-allow HOST      host[:port] that fetch URLs and uploads by URL may reach; repeatable
  --free-account          Act as a new free account, with its restrictions and caps; other flags beat it
  --no-fetch-delivery     Refuse unsigned fetch URLs with 401, as a new account does
  --fetch-delivery        Deliver fetch URLs even with --free-account
  --pdf-delivery          Deliver PDF and ZIP files even with --free-account
  --strict-transformations
                          Refuse unsigned transformations with 401
  --allow-transformation CHAIN
                          A chain that passes unsigned, as in c_limit,w_640/f_auto; repeatable
  --max-image-pixels N    Most pixels of an image at any step
  --max-animated-pixels N
                          Most pixels in all frames of an animated result
  --max-video-transform-size BYTES
                          Largest video that is transformed on request
  --resource-list         Serve tag lists without a signature
  --no-pdf-delivery       Refuse PDF and ZIP files with 401, as a free account does
  --folder-mode MODE      dynamic (the default), or fixed as on accounts from before June 2024
  --max-file-size BYTES   Largest upload (default: 20 GB)
  --render-wait MS        How long a request waits for a video before it gets 423 (default: 10000)
  --video-jobs N          How many videos are encoded at once (default: 2)
  --backup                Keep the versions that uploads replace
  --notification-url URL  Where webhooks go
  --moderation-delay MS   How long each moderation add-on takes (default: 2000)
  --admin-limit N         Admin API calls an hour, beyond which they get 420 (default: no limit)
  -h, --help              Show this text
`;

function wholeNumber(flag: string, text: string | undefined): number | undefined {
  if (text !== undefined && !/^\d+$/.test(text)) throw new Error(`--${flag} takes a whole number, not "${text}".`);
  return text === undefined ? undefined : Number(text);
}

function pair(flag: string, text: string): [string, string] {
  const [, name, value] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
  if (!name || !value) throw new Error(`--${flag} takes NAME=VALUE, not "${text}".`);
  return [name, value];
}

function preset(text: string): [string, Preset] {
  const [name, json] = pair('preset', text);
  try {
    if (json.trimStart().startsWith('{')) return [name, JSON.parse(json) as Preset];
  } catch {
    // Reported below, in the same words as JSON that is not an object.
  }
  throw new Error(`--preset ${name} takes a JSON object, not ${json}`);
}

/** Reads a pair such as `--pdf-delivery` and `--no-pdf-delivery`. */
function onOrOff(flag: string, { on, off }: { on?: boolean; off?: boolean }): boolean | undefined {
  if (on && off) throw new Error(`--${flag} and --no-${flag} cannot be used together.`);
  return off ? false : on;
}

export function parseCommandLine(args: string[]): EmulatorOptions | 'help' {
  const one = { type: 'string' } as const;
  const many = { type: 'string', multiple: true } as const;
  const { values } = parseArgs({
    args,
    options: {
      port: one,
      data: one,
      media: many,
      cloud: one,
      key: one,
      secret: one,
      'token-key': one,
      named: many,
      preset: many,
      'fetch-allow': many,
      'free-account': { type: 'boolean' },
      'fetch-delivery': { type: 'boolean' },
      'no-fetch-delivery': { type: 'boolean' },
      'pdf-delivery': { type: 'boolean' },
      'strict-transformations': { type: 'boolean' },
      'allow-transformation': many,
      'max-image-pixels': one,
      'max-animated-pixels': one,
      'max-video-transform-size': one,
      'resource-list': { type: 'boolean' },
      'no-pdf-delivery': { type: 'boolean' },
      'folder-mode': one,
      'max-file-size': one,
      'render-wait': one,
      'video-jobs': one,
      backup: { type: 'boolean' },
      'notification-url': one,
      'moderation-delay': one,
      'admin-limit': one,
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) return 'help';
  return {
    port: wholeNumber('port', values.port),
    data: values.data,
    media: values.media,
    cloud: values.cloud,
    key: values.key,
    secret: values.secret,
    tokenKey: values['token-key'],
    namedTransformations: Object.fromEntries((values.named ?? []).map((text) => pair('named', text))),
    presets: Object.fromEntries((values.preset ?? []).map(preset)),
    fetchAllow: values['fetch-allow'],
    resourceList: values['resource-list'],
    freeAccount: values['free-account'],
    fetchDelivery: onOrOff('fetch-delivery', { on: values['fetch-delivery'], off: values['no-fetch-delivery'] }),
    pdfDelivery: onOrOff('pdf-delivery', { on: values['pdf-delivery'], off: values['no-pdf-delivery'] }),
    strictTransformations: values['strict-transformations'],
    allowedTransformations: values['allow-transformation'],
    maxImagePixels: wholeNumber('max-image-pixels', values['max-image-pixels']),
    maxAnimatedPixels: wholeNumber('max-animated-pixels', values['max-animated-pixels']),
    maxVideoTransformSize: wholeNumber('max-video-transform-size', values['max-video-transform-size']),
    folderMode: values['folder-mode'] as EmulatorOptions['folderMode'],
    maxFileSize: wholeNumber('max-file-size', values['max-file-size']),
    renderWait: wholeNumber('render-wait', values['render-wait']),
    videoJobs: wholeNumber('video-jobs', values['video-jobs']),
    backup: values.backup,
    notificationUrl: values['notification-url'],
    moderationDelay: wholeNumber('moderation-delay', values['moderation-delay']),
    adminLimit: wholeNumber('admin-limit', values['admin-limit']),
  };
}
