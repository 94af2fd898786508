import { CloudinaryFile } from '@cloudinary/url-gen/assets/CloudinaryFile';
import { fail } from '../error.js';
import type { Asset } from './asset.js';
import { requireCloudName } from './cloud-name.js';
import { checkPublicId, checkRemoteUrl, escapePath } from './escape.js';
import { checkComponents } from './refusals.js';

/** Builds the URL of a resolved asset with exactly these components. */
export function buildUrl(asset: Asset, components: readonly string[]): string {
  if (asset.fixedUrl) return asset.fixedUrl;
  const { publicId, resourceType = 'image', suffix, sign, token } = asset;
  const type = asset.type || 'upload';
  const remote = type === 'fetch';
  const version = `${asset.version ?? ''}`.replace(/^v/, '');
  const base = asset.deliveryBase || `https://res.cloudinary.com/${escapePath(requireCloudName(asset.cloudName))}`;

  if (!/^\w+ \d*$/.test(`${type} ${version}`)) {
    fail('invalid-asset', `Type "${type}" must be a word such as private, and version "${version}" a number.`);
  }
  if (suffix && (/[./]/.test(suffix) || !/upload|image(private|authenticated)/.test(resourceType + type))) {
    fail('invalid-asset', `The suffix "${suffix}" needs an uploaded asset, and cannot have "." or "/".`);
  }
  checkComponents(components, asset);

  // Without a real extension, Cloudinary would take what follows an ID's last dot for the format. PNG keeps any
  // transparency for the few clients that f_auto has nothing better for.
  const dotted = !remote && resourceType !== 'raw' && !suffix && /\.[^/]*$/.test(publicId);
  const extension = asset.extension ?? (dotted && (asset.dottedExtension ?? 'png'));
  const ending = extension && !remote ? '.' + escapePath(extension) : '';
  const id = escapePath(remote ? checkRemoteUrl(publicId) : checkPublicId(publicId));
  const chain = components.join('/');
  // A version marks where the steps end, for an ID that is not the last segment alone.
  const needsVersion = !remote && !/^v\d+\//.test(id) && (id.includes('/') || (suffix && /_|--/.test(id)));

  // Given its steps as a string, CloudinaryFile escapes nothing and adds no tracking code. The "_" stands for the cloud.
  const url = Object.assign(new CloudinaryFile(id, { cloudName: '_' }, { forceVersion: false }), {
    assetType: resourceType,
    deliveryType: type,
    version: version || (needsVersion && asset.forceVersion !== false && 1),
    suffix: escapePath(suffix ?? ''),
    signature: sign ? sign((chain && chain + '/') + id + ending) : asset.signature,
  } as object).createCloudinaryURL(chain);
  const query = [token && '__cld_token__=' + token.replace(/^\??__cld_token__=/, ''), asset.query].filter(Boolean);
  return base.replace(/\/+$/, '') + url.slice(url.indexOf('_') + 1) + ending + (query[0] ? '?' + query.join('&') : '');
}
