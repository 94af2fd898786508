// Written by `npm run manifest`.
import '@cld-elements/elements/uploader';
import type { Wrapper, WrapperProps } from '../../vue/tag-types.js';
import { wrap } from '../../vue/wrap.js';

const attributes = { verify: 'verify', publicId: 'public-id', presetNaming: 'preset-naming', resourceType: 'resource-type', params: null, accept: 'accept', multiple: 'multiple', manual: 'manual', layout: 'layout', crop: 'crop', sources: 'sources', deleteRemoved: 'delete-removed', noLinks: 'no-links', valueFormat: 'value-format', maxFiles: 'max-files', minFiles: 'min-files', validate: null, maxSize: 'max-size', minWidth: 'min-width', maxWidth: 'max-width', minHeight: 'min-height', maxHeight: 'max-height', scaleTo: 'scale-to', chunkSize: 'chunk-size', concurrency: 'concurrency', retries: 'retries', timeout: 'timeout', value: 'value', required: 'required', name: 'name', disabled: 'disabled', cloudName: 'cloud-name', deliveryBase: 'delivery-base', apiBase: 'api-base', uploadPreset: 'upload-preset', server: 'server', headers: null, signatureEndpoint: 'signature-endpoint', apiKey: 'api-key', signatureHeaders: null, sign: null, folder: 'folder', tags: 'tags', context: null };

export type CldUploaderProps = WrapperProps<'cld-uploader'>;

/** Uploads files straight from the browser to Cloudinary, in chunks that survive a bad connection and a reload. It is a form control whose value is the public IDs. */
export const CldUploader: Wrapper<'cld-uploader'> = wrap('cld-uploader', attributes);
