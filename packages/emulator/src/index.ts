export type { UsageItems } from './admin/usage.js';
export type { ViewRow } from './analytics/view-row.js';
export type { Beacon, ViewEvent } from './analytics/beacon.js';
export { startEmulator, type Emulator } from './emulator.js';
export type { Fault } from './http/faults.js';
export type { LoggedRequest } from './http/request-log.js';
export type { EmulatorOptions, Preset } from './settings.js';
export type { NewAsset } from './store/add-asset.js';
export type { Resource, UploadResult } from './store/descriptions.js';
export type { SkippedFile } from './store/media-folder.js';
export { parseTransformation } from './transformation/parse.js';
export type {
  ActionStep,
  Component,
  ConditionStep,
  LayerSource,
  LayerStep,
  Step,
  TextSource,
} from './transformation/steps.js';
export { findFfmpeg } from './video/find-ffmpeg.js';
