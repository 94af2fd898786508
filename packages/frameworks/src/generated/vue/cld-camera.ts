// Written by `npm run manifest`.
import '@cld-elements/elements/camera';
import type { Wrapper, WrapperProps } from '../../vue/tag-types.js';
import { wrap } from '../../vue/wrap.js';

const attributes = { facing: 'facing', deviceId: 'device-id', audio: 'audio', mode: 'mode', countdown: 'countdown', keepOriginal: 'keep-original', effect: 'effect', backgroundId: 'background-id', modelBase: 'model-base', segmenter: null, maxDuration: 'max-duration', for: 'for', verify: 'verify', cloudName: 'cloud-name', deliveryBase: 'delivery-base', apiBase: 'api-base', uploadPreset: 'upload-preset', server: 'server', headers: null, signatureEndpoint: 'signature-endpoint', apiKey: 'api-key', signatureHeaders: null, sign: null, folder: 'folder', tags: 'tags', context: null };

export type CldCameraProps = WrapperProps<'cld-camera'>;

/** A photo booth and recorder, with live effects. It asks for the camera only when started. */
export const CldCamera: Wrapper<'cld-camera'> = wrap('cld-camera', attributes);
