'use client';
// Written by `npm run manifest`.
import '@cld-elements/elements/chroma-key';
import type { CldChromaKey as Host } from '@cld-elements/elements/chroma-key';
import { wrap, type WrapperProps } from '../../react/wrap.js';

const attributes = { publicId: 'public-id', src: 'src', camera: 'camera', audio: 'audio', loop: 'loop', muted: 'muted', keyColor: 'key-color', tolerance: 'tolerance', softness: 'softness', spill: 'spill', background: 'background', backgroundId: 'background-id', backgroundVideoId: 'background-video-id', maxDuration: 'max-duration', for: 'for', verify: 'verify', cloudName: 'cloud-name', deliveryBase: 'delivery-base', apiBase: 'api-base', uploadPreset: 'upload-preset', server: 'server', headers: null, signatureEndpoint: 'signature-endpoint', apiKey: 'api-key', signatureHeaders: null, sign: null, folder: 'folder', tags: 'tags', context: null, loading: 'loading', rootMargin: 'root-margin', threshold: 'threshold' };
const events = { onCldLoad: 'cld-load', onCldChange: 'cld-change', onCldCapture: 'cld-capture', onCldUploadProgress: 'cld-upload-progress', onCldUploadSuccess: 'cld-upload-success', onCldError: 'cld-error' } as const;

export type CldChromaKeyProps = WrapperProps<Host, keyof typeof attributes, typeof events>;

/** Removes a green screen, or any other colour, from a video or the camera as it plays, and records the result. */
export const CldChromaKey = wrap<Host, CldChromaKeyProps>('cld-chroma-key', attributes, events);
