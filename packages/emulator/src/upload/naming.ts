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

/** Decides the names of a new asset from the parameters and the name of the file. */
export function nameUpload(
  instructions: Instructions,
  resourceType: ResourceType,
  filename: string | undefined,
): Pick<Asset, 'publicId' | 'displayName' | 'originalFilename'> {
  const sent = (instructions.filenameOverride ?? filename)?.normalize('NFC');
  const { stem, extension = splitExtension(filename ?? '').extension } = splitExtension(sent ?? '');
  let name = instructions.publicId ?? generatedName(stem, instructions);
  // A raw file has no format, so its extension is part of its ID.
  const hasOwnExtension = instructions.publicId !== undefined && /\.\d?[a-z][a-z\d]*$/i.test(name);
  if (
    resourceType === 'raw' &&
    extension &&
    /^\w+$/.test(extension) &&
    !hasOwnExtension &&
    !name.endsWith(`.${extension}`)
  ) {
    name += `.${extension}`;
  }
  const publicId = instructions.prefix ? `${instructions.prefix}/${name}` : name;
  assertPublicId(publicId);
  if (instructions.displayName?.includes('/')) throw badRequest('display_name cannot contain a slash');
  return {
    publicId,
    displayName: instructions.displayName ?? ((instructions.filenameAsDisplayName && stem) || lastSegment(publicId)),
    originalFilename: instructions.discardFilename ? undefined : stem || undefined,
  };
}
