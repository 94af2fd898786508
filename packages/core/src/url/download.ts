import { extensionOf } from '../upload/accept.js';
import { resolveAsset, type AssetOptions, type Plain } from './asset.js';
import { buildUrl } from './build-url.js';
import { checkComponents } from './refusals.js';

/** What `fl_attachment` can carry of a name: accents are dropped, and other signs become spaces. */
const plainName = (name: string): string =>
  name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[^\w!.-]+/g, ' ')
    .replace(/ (?=\.)|^[ .]+|[ .]+$/g, '');

const withExtension = (stem: string, extension: string): string => (extension ? `${stem}.${extension}` : stem);

export interface Attachment {
  /** The step that makes a URL download. */
  step: string;
  /** Whether the file is then saved under exactly the name that was asked for. */
  exact: boolean;
}

/** The step that downloads a file under a name. Cloudinary appends `extension`, that of the delivered file, itself. */
export function attachment(name: string, extension: string): Attachment {
  const hasExtension = extension && extensionOf(name) === extension.toLowerCase();
  const stem = hasExtension ? name.slice(0, -`.${extension}`.length) : name;
  const plain = plainName(stem).slice(0, 200) || 'download';
  return {
    step: `fl_attachment:${plain.replaceAll('.', '%252E').replaceAll(' ', '%20')}`,
    exact: withExtension(plain, extension) === name,
  };
}

export interface DeliveredFile {
  name: string;
  url: string;
  /** A URL that downloads. A signed one cannot be made to, and is `url` again. */
  downloadUrl: string;
  /** Whether `downloadUrl` saves under exactly `name`. */
  exact: boolean;
}

export interface FileNaming {
  filename?: string | null;
  /** An upload result's `original_filename`, which has no extension. */
  original?: string;
  /** The extension of what is delivered, for a URL that has none. */
  extension?: string;
}

/** An asset as a file to download. */
export function fileOf(
  options: Plain<AssetOptions>,
  { filename, original, extension: delivered }: FileNaming,
): DeliveredFile {
  const asset = resolveAsset({ ...options, check: checkComponents });
  const { publicId, components } = asset;
  const isRaw = asset.resourceType === 'raw' || asset.type === 'fetch';
  const extension = isRaw ? extensionOf(publicId) : asset.extension || delivered || '';
  const lastSegment = publicId.replace(/.*\//, '');
  const defaultName = isRaw && !original ? lastSegment : withExtension(original ?? lastSegment, extension);
  const name = filename || defaultName;
  const { step, exact } = attachment(name, extension);
  const url = buildUrl(asset, components);
  if (asset.fixedUrl || asset.signature) return { name, url, downloadUrl: url, exact: false };
  return { name, url, downloadUrl: buildUrl(asset, [...components, step]), exact };
}
