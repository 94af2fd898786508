import { badRequest } from '../refusal.js';
import type { Preset, Settings } from '../settings.js';
import { formatContext } from './context.js';
import type { Fields } from './form.js';

const UNSIGNED_PARAMETERS = [
  'upload_preset',
  'callback',
  'public_id',
  'folder',
  'asset_folder',
  'tags',
  'context',
  'metadata',
  'face_coordinates',
  'custom_coordinates',
  'source',
  'filename_override',
  'manifest_transformation',
  'manifest_json',
  'template',
  'template_vars',
  'regions',
  'public_id_prefix',
];

/** A preset's parameters as a request would send them. */
function fieldsOf({ unsigned, ...parameters }: Preset): Fields {
  const fields: Fields = {};
  for (const [name, value] of Object.entries(parameters)) {
    if (value == null) continue;
    fields[name] = typeof value === 'object' && !Array.isArray(value) ? formatContext(value) : String(value);
  }
  return fields;
}

function assertAllowedUnsigned(request: Fields): void {
  const name = Object.keys(request).find((candidate) => !UNSIGNED_PARAMETERS.includes(candidate));
  if (name === undefined) return;
  const label = name.charAt(0).toUpperCase() + name.slice(1).replaceAll('_', ' ');
  throw badRequest(
    `${label} parameter is not allowed when using unsigned upload. ` +
      `Only ${UNSIGNED_PARAMETERS.join(',')} upload parameters are allowed.`,
  );
}

/** Merges a request with its preset. A signed request overrides the preset; an unsigned one is overridden by it. */
export function applyPreset(request: Fields, authenticated: boolean, { presets }: Settings): Fields {
  const { upload_preset: name, ...fields } = request;
  if (name === undefined) {
    if (authenticated) return fields;
    throw badRequest('Upload preset must be specified when using unsigned upload');
  }
  const preset = Object.hasOwn(presets, name) ? presets[name] : undefined;
  if (!preset) throw badRequest('Upload preset not found');
  if (authenticated) return { ...fieldsOf(preset), ...fields };
  if (!preset.unsigned) throw badRequest('Upload preset must be whitelisted for unsigned uploads');
  assertAllowedUnsigned(fields);
  return { ...fields, ...fieldsOf(preset), overwrite: 'false' };
}
