import { fail } from '../error.js';
import type { Asset } from '../url/asset.js';
import { requireCloudName } from '../url/cloud-name.js';

const base64 = (text: string): string => btoa(String.fromCharCode(...new TextEncoder().encode(text)));

/** As Cloudinary's own player writes it, which leaves any `/`, `+` and `=` of the Base64 as they are. */
function serviceUrl(asset: Asset, [service, ...rest]: string[], extension: string): string {
  const { deliveryBase, cloudName, publicId } = asset;
  const type = asset.type || 'upload';
  if (type === 'fetch' || type === 'live') {
    fail('invalid-option', 'captions and chapters are those of an uploaded asset. For any other, add a <track>.');
  }
  const base = deliveryBase?.replace(/\/+$/, '') || `https://res.cloudinary.com/${requireCloudName(cloudName)}`;
  const path = [service, type, ...rest].map((segment = '') => encodeURIComponent(segment)).join('/');
  const query = asset.token ? `?__cld_token__=${asset.token.replace(/^\??__cld_token__=/, '')}` : '';
  return `${base}/_applet_/video_service/${path}/${base64(publicId)}.${extension}${query}`;
}

/** A video's own transcript: in the language that is spoken, or translated. */
export const transcriptUrl = (asset: Asset, language?: string): string =>
  serviceUrl(asset, language ? ['transcription', language] : ['transcription'], 'transcript');

/** A video's own chapters. */
export const chaptersUrl = (asset: Asset): string => serviceUrl(asset, ['chapters'], 'vtt');
