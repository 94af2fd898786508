import { Refusal } from '../refusal.js';
import type { AdminCall } from './resources.js';

/** Answers `GET upload_presets/<name>`. */
export function presetDetails({ cloud, path: { preset: name = '' } }: AdminCall): object {
  const { presets } = cloud.settings;
  const preset = Object.hasOwn(presets, name) ? presets[name] : undefined;
  if (!preset) throw new Refusal(404, `Can't find upload preset named ${name}`);
  const { unsigned = false, ...settings } = preset;
  return { name, unsigned, settings };
}
