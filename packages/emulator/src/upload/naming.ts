import { randomInt } from 'node:crypto';
import { badRequest } from '../refusal.js';
import { lastSegment, type Asset, type ResourceType } from '../store/asset.js';
import { splitExtension } from '../store/formats.js';
import { assertPublicId } from '../store/public-id.js';
import type { Instructions } from './instructions.js';

const randomName = (length: number): string => Array.from({ length }, () => randomInt(36).toString(36)).join('');

/** Keeps letters and digits of any script, and turns each run of anything else into an underscore. */
const normalised = (name: string): string => name.replace(/[^\p{L}\p{M}\p{N}.-]+/gu, '_').replace(/^[_.]+|[_.]+$/g, '');

function generatedName(stem: string, { useFilename, uniqueFilename }: Instructions): string {
  const name = useFilename ? normalised(stem) : '';
  if (name === '') return randomName(20);
  return uniqueFilename ? `${name}_${randomName(6)}` : name;
}

/** A raw file has no format, so its extension is part of its ID. */
function withRawExtension(name: string, extension: string | undefined, { publicId }: Instructions): string {
  if (!extension || !/^\w+$/.test(extension)) return name;
  const hasOwnExtension = publicId !== undefined && /\.\d?[a-z][a-z\d]*$/i.test(name);
  return hasOwnExtension || name.endsWith(`.${extension}`) ? name : `${name}.${extension}`;
}

function displayNameOf(publicId: string, stem: string, { displayName, filenameAsDisplayName }: Instructions): string {
  if (displayName?.includes('/')) throw badRequest('display_name cannot contain a slash');
  if (displayName !== undefined) return displayName;
  return filenameAsDisplayName && stem ? stem : lastSegment(publicId);
}

/** Decides the names of a new asset from the parameters and the name of the file. */
export function nameUpload(
  instructions: Instructions,
  resourceType: ResourceType,
  filename: string | undefined,
): Pick<Asset, 'publicId' | 'displayName' | 'originalFilename'> {
  const sent = (instructions.filenameOverride ?? filename)?.normalize('NFC');
  const { stem, extension = splitExtension(filename ?? '').extension } = splitExtension(sent ?? '');
  let name = instructions.publicId ?? generatedName(stem, instructions);
  if (resourceType === 'raw') name = withRawExtension(name, extension, instructions);
  const publicId = instructions.prefix ? `${instructions.prefix}/${name}` : name;
  assertPublicId(publicId);
  return {
    publicId,
    displayName: displayNameOf(publicId, stem, instructions),
    originalFilename: instructions.discardFilename ? undefined : stem || undefined,
  };
}
