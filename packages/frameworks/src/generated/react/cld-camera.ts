'use client';
// Written by `npm run manifest`.
import '@cld-elements/elements/camera';
import type { CldCamera as Host } from '@cld-elements/elements/camera';
import { wrap, type WrapperProps } from '../../react/wrap.js';

const attributes = { facing: 'facing', deviceId: 'device-id', audio: 'audio', mode: 'mode', countdown: 'countdown', keepOriginal: 'keep-original', effect: 'effect', backgroundId: 'background-id', modelBase: 'model-base', segmenter: null, maxDuration: 'max-duration', for: 'for', verify: 'verify', cloudName: 'cloud-name', deliveryBase: 'delivery-base', apiBase: 'api-base', uploadPreset: 'upload-preset', server: 'server', headers: null, signatureEndpoint: 'signature-endpoint', apiKey: 'api-key', signatureHeaders: null, sign: null, folder: 'folder', tags: 'tags', context: null };
const events = { onCldCapture: 'cld-capture', onCldLoad: 'cld-load', onCldUploadProgress: 'cld-upload-progress', onCldUploadSuccess: 'cld-upload-success', onCldError: 'cld-error' } as const;

export type CldCameraProps = WrapperProps<Host, keyof typeof attributes, typeof events>;

/** A photo booth and recorder, with live effects. It asks for the camera only when started. */
export const CldCamera = wrap<Host, CldCameraProps>('cld-camera', attributes, events);
