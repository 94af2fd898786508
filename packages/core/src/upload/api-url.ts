import { requireCloudName } from '../url/cloud-name.js';
import type { UploadTarget } from './types.js';

/** The address of one of the Upload API's actions. */
export function apiUrl({ apiBase, cloudName }: UploadTarget, ...action: string[]): string {
  const base = (apiBase || 'https://api.cloudinary.com').replace(/\/+$/, '');
  return `${base}/v1_1/${[requireCloudName(cloudName), ...action].map(encodeURIComponent).join('/')}`;
}
