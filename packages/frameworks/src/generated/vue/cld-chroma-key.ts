// Written by `npm run manifest`.
import '@cld-elements/elements/chroma-key';
import type { Wrapper, WrapperProps } from '../../vue/tag-types.js';
import { wrap } from '../../vue/wrap.js';

const attributes = { publicId: 'public-id', src: 'src', camera: 'camera', audio: 'audio', loop: 'loop', muted: 'muted', keyColor: 'key-color', tolerance: 'tolerance', softness: 'softness', spill: 'spill', background: 'background', backgroundId: 'background-id', backgroundVideoId: 'background-video-id', maxDuration: 'max-duration', for: 'for', verify: 'verify', cloudName: 'cloud-name', deliveryBase: 'delivery-base', apiBase: 'api-base', uploadPreset: 'upload-preset', server: 'server', headers: null, signatureEndpoint: 'signature-endpoint', apiKey: 'api-key', signatureHeaders: null, sign: null, folder: 'folder', tags: 'tags', context: null, loading: 'loading', rootMargin: 'root-margin', threshold: 'threshold' };

export type CldChromaKeyProps = WrapperProps<'cld-chroma-key'>;

/** Removes a green screen, or any other colour, from a video or the camera as it plays, and records the result. */
export const CldChromaKey: Wrapper<'cld-chroma-key'> = wrap('cld-chroma-key', attributes);
