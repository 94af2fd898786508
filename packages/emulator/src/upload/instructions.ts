import { allowedUrl } from '../download.js';
import { Parameters } from '../http/parameters.js';
import { readAnalysisOrder, type AnalysisOrder } from '../moderation/order.js';
import type { Settings } from '../settings.js';
import { UPLOAD_TYPES, type UploadType } from '../store/asset.js';
import { canonicalFormat } from '../store/formats.js';
import { parseContext } from './context.js';
import type { Fields } from './form.js';

/** What an upload's parameters ask for. */
export interface Instructions {
  type: UploadType;
  publicId?: string;
  /** The path before the public ID. */
  prefix: string;
  assetFolder: string;
  displayName?: string;
  filenameOverride?: string;
  useFilename: boolean;
  uniqueFilename: boolean;
  filenameAsDisplayName: boolean;
  discardFilename: boolean;
  overwrite: boolean;
  tags: string[];
  context: Record<string, string>;
  allowedFormats: string[];
  returnDeleteToken: boolean;
  backup: boolean;
  notificationUrl?: string;
  analyses: AnalysisOrder;
}

const withoutOuterSlashes = (path: string | undefined): string | undefined =>
  path?.split('/').filter(Boolean).join('/');

/** Reads the parameters as an account with dynamic folders does, and refuses any that would have no effect. */
export function readInstructions(fields: Fields, settings: Settings): Instructions {
  const parameters = new Parameters(fields);
  const folder = withoutOuterSlashes(parameters.text('folder'));
  const assetFolder = withoutOuterSlashes(parameters.text('asset_folder')) ?? folder ?? '';
  const folderPrefix = parameters.boolean('use_asset_folder_as_public_id_prefix') ? assetFolder : folder;
  const notificationUrl = parameters.text('notification_url');
  const instructions: Instructions = {
    type: parameters.oneOf('type', UPLOAD_TYPES, 'upload'),
    publicId: parameters.text('public_id'),
    prefix: withoutOuterSlashes(parameters.text('public_id_prefix')) ?? folderPrefix ?? '',
    assetFolder,
    displayName: parameters.text('display_name'),
    filenameOverride: parameters.text('filename_override'),
    useFilename: parameters.boolean('use_filename'),
    uniqueFilename: parameters.boolean('unique_filename', true),
    filenameAsDisplayName: parameters.boolean('use_filename_as_display_name'),
    discardFilename: parameters.boolean('discard_original_filename'),
    overwrite: parameters.boolean('overwrite', true),
    tags: parameters.list('tags'),
    context: parseContext(parameters.text('context') ?? ''),
    allowedFormats: parameters.list('allowed_formats').map(canonicalFormat),
    returnDeleteToken: parameters.boolean('return_delete_token'),
    backup: parameters.boolean('backup', settings.backup),
    notificationUrl: notificationUrl && allowedUrl(notificationUrl, settings.fetchAllow).href,
    analyses: readAnalysisOrder(parameters),
  };
  // There is no CDN to outlive an overwrite, so invalidation has always happened. `source` only names the client.
  parameters.boolean('invalidate');
  parameters.text('source');
  parameters.finish();
  return instructions;
}
