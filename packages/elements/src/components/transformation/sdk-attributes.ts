// The attributes that Cloudinary's own SDKs take on an image or a video, and that these elements take in another way.
import type { ReactiveElement } from '@lit/reactive-element';
import { CldError } from '@cld-elements/core';
import { emitError } from '../../base/events.js';
import { CldTransformation } from './transformation.js';

/** Each remedy, with the attributes that it is for. */
const remedies = {
  'Write it in URL syntax, in transformation':
    'raw-transformation color-space delay density keyframe-interval audio-frequency video-sampling offset size ' +
    'variables custom-function custom-pre-function ocr source-transformation',
  'Set delivery-base': 'cname private-cdn secure-distribution cdn-subdomain secure-cdn-subdomain',
  'Give the whole URL as src': 'shorten use-root-path sign-url signature resource-type',
  'Use suffix': 'url-suffix',
  'Use token': 'auth-token',
  'Use streaming': 'streaming-profile',
  'Use widths': 'breakpoints responsive-step',
  'Use poster or poster-time': 'cld-poster',
  'Use source-types': 'sources',
  'Put that content inside the element': 'fallback-content',
  'Set the asset property': 'cld-img cld-vid',
  'Use the attributes loading, placeholder and accessibility': 'plugins',
};

/** What these ask for is how the elements work anyway. */
const alreadySo = /^(dpr=(auto)?|resource-?type=(image|video))$/i;

/** React writes a name such as `publicId` in lower case, with no hyphen. */
const squeezed = (name: string): string => name.replaceAll('-', '');

function remedyFor(host: Element, name: string): string | undefined {
  const among = (names: string[]): string | undefined => names.find((each) => squeezed(each) === squeezed(name));
  const own = among((host.constructor as typeof ReactiveElement).observedAttributes);
  if (own) return `Write it as ${own}`;
  const step = among(CldTransformation.observedAttributes);
  if (step) return `Put ${step} on a <cld-transformation> child`;
  return Object.entries(remedies).find(([, names]) => among(names.split(' ')))?.[0];
}

const reported = new WeakMap<Element, Set<string>>();

/** Fires `cld-error` once for each of these attributes that an SDK would have applied. */
export function reportSdkAttributes(host: Element, names: string[]): void {
  const known = reported.get(host) ?? new Set();
  reported.set(host, known);
  for (const name of names) {
    if (known.has(name) || alreadySo.test(`${name}=${host.getAttribute(name)}`)) continue;
    known.add(name);
    const remedy = remedyFor(host, name);
    if (!remedy) continue;
    // After the update that is running, which would miss what a listener changes.
    queueMicrotask(() => emitError(host, new CldError('invalid-option', `${name} has no effect here. ${remedy}.`)));
  }
}
