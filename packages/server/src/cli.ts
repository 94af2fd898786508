#!/usr/bin/env node
import { parseArgs } from 'node:util';
import { deliveryBaseOf } from '@cld-elements/core';
import { resolveAccount, type Account } from './account.js';
import { checkAccount } from './account-check/check-account.js';
import { reportOf } from './account-check/report.js';

const usage = `Usage: cld-account check [options]

Tells which settings of the Cloudinary account in CLOUDINARY_URL will stop which element. It changes nothing.

  --preset NAME        Also check this upload preset
  --delivery-base URL  All that stands before /image/upload/, if CLOUDINARY_URL does not say
  --json               Print JSON
  -h, --help           Show this text

It exits with 0 when it found nothing that stops an element, with 1 when it did, and with 2 when it could not check.`;

const variable = process.env.CLOUDINARY_URL?.trim() ?? '';

/** Cloudinary's SDKs read their delivery host from the variable's query. */
function accountAt(givenBase?: string): Account {
  if (!variable) throw new Error('Set CLOUDINARY_URL to cloudinary://<key>:<secret>@<cloud name>.');
  const account = resolveAccount({});
  const query = new URLSearchParams(/@[^@]*\?(.*)$/.exec(variable)?.[1]);
  const url = {
    secure: query.get('secure') !== 'false',
    privateCdn: query.get('private_cdn') === 'true',
    secureDistribution: query.get('secure_distribution') ?? undefined,
    cname: query.get('cname') ?? undefined,
  };
  // The emulator delivers from the origin of its APIs.
  const isEmulated = !new URL(account.apiBase).hostname.endsWith('.cloudinary.com');
  const emulatedBase = isEmulated ? `${account.apiBase}/${account.cloudName}` : undefined;
  const deliveryBase = givenBase ?? deliveryBaseOf({ cloud: account, url }) ?? emulatedBase;
  return resolveAccount({ ...account, deliveryBase });
}

/** A message may quote an argument, or what a server said. */
function withoutSecrets(text: string): string {
  const secret = /^[^@]*?:\/\/[^:]*:(.+)@/.exec(variable)?.[1];
  const withoutUrls = text.replace(/(cloudinary:\/\/[^:\s]*:)\S+@/g, '$1<secret>@');
  return secret ? withoutUrls.replaceAll(secret, '<secret>') : withoutUrls;
}

/** Resolves to the exit code. */
async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      preset: { type: 'string' },
      'delivery-base': { type: 'string' },
      json: { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) {
    console.log(usage);
    return 0;
  }
  if (positionals.join() !== 'check') throw new Error('The only command is "check". See --help.');
  const account = accountAt(values['delivery-base']);
  const { cloudName } = account;
  const findings = await checkAccount(account, values.preset);
  const ok = findings.every(({ status }) => status !== 'stops');
  const text = values.json
    ? JSON.stringify({ version: 1, cloudName, ok, findings }, null, 2)
    : reportOf(cloudName, findings);
  console.log(withoutSecrets(text));
  return ok ? 0 : 1;
}

const args = process.argv.slice(2);
try {
  process.exitCode = await run(args);
} catch (error) {
  const message = withoutSecrets((error as Error).message);
  if (args.includes('--json')) console.log(JSON.stringify({ version: 1, ok: false, error: message }));
  else console.error(`cld-account: ${message}`);
  process.exitCode = 2;
}
