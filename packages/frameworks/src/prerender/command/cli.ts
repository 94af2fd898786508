#!/usr/bin/env node
import { statSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import type { PrerenderOptions } from '../index.js';
import { prerenderFolder } from './folder.js';

const usage = `Usage: cld-elements prerender <folder> [options]

Rewrites the HTML pages in a built site, so that their pictures show before any script.

  --cloud-name NAME    For pages that name no cloud in a script tag, a <cld-context> or the tag itself
  --delivery-base URL  Likewise
  --config FILE        A module whose default export has the options of prerender(), such as sign
  -h, --help           Show this text

It exits with 0 when every page was done, with 1 when one was not, and with 2 when it could not start.`;

async function optionsIn(file: string | undefined): Promise<PrerenderOptions> {
  if (!file) return {};
  const { default: options } = (await import(pathToFileURL(file).href)) as { default?: PrerenderOptions };
  if (typeof options !== 'object') throw new Error(`${file} must have the options as its default export.`);
  return options;
}

/** Resolves to the exit code. */
async function run(): Promise<number> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      'cloud-name': { type: 'string' },
      'delivery-base': { type: 'string' },
      config: { type: 'string' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) {
    console.log(usage);
    return 0;
  }
  const [command, folder, ...rest] = positionals;
  if (command !== 'prerender' || !folder || rest.length > 0) throw new Error('Write "prerender <folder>". See --help.');
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) throw new Error(`There is no folder "${folder}".`);

  const options = await optionsIn(values.config);
  const { 'cloud-name': cloudName = options.cloudName, 'delivery-base': deliveryBase = options.deliveryBase } = values;
  const { pages, changed, failed } = await prerenderFolder(folder, { ...options, cloudName, deliveryBase });
  console.log(`Changed ${changed} of ${pages} pages in ${folder}.`);
  return failed > 0 ? 1 : 0;
}

async function main(): Promise<void> {
  try {
    process.exitCode = await run();
  } catch (error) {
    console.error(`cld-elements: ${(error as Error).message}`);
    process.exitCode = 2;
  }
}

// With a top-level await in any module, the bundler would move every other module out of its own file.
void main();
