import type { Translate } from '../localizer.js';

export const captureStrings = {
  cameraStart: 'Start the camera',
  cameraStop: 'Turn the camera off',
  cameraStarting: 'Starting the camera…',
  cameraEffectLoading: 'Loading the effect…',
  cameraEffectFailed: 'The background effect could not be loaded, so nothing is shown or recorded.',
  cameraDenied: 'Access to the camera was denied. You can allow it in the site settings.',
  cameraMissing: 'No camera was found.',
  cameraBusy: 'The camera is in use by another program.',
  cameraUnplugged: 'The camera was disconnected.',
  cameraInsecure: 'The camera needs a secure (https) page.',
  cameraPhoto: 'Take a photo',
  cameraFlip: 'Flip the camera',
  cameraDevice: 'Camera',
  captureRecord: 'Record',
  captureStop: 'Stop recording',
  captureReview: 'Your capture',
  captureRetake: 'Retake',
  captureDownload: 'Download',
  captureUpload: 'Upload',
  captureUploading: 'Uploading: {percent}%',
  captureUploaded: 'Uploaded',
  captureUploadFailed: 'The upload failed: {reason}',
  captureFailed: 'The picture cannot be shown.',
  keyPlay: 'Play',
  keyPause: 'Pause',
  keyPick: 'Pick the colour from the picture',
  keyColor: 'Colour to remove',
};

export type CaptureKey = keyof typeof captureStrings;

/** The string for each error code that has one of its own. */
export const stringForCode: Record<string, CaptureKey | undefined> = {
  'camera-denied': 'cameraDenied',
  'camera-missing': 'cameraMissing',
  'camera-busy': 'cameraBusy',
  'camera-unplugged': 'cameraUnplugged',
  'insecure-page': 'cameraInsecure',
  'effect-unavailable': 'cameraEffectFailed',
};

export type CaptureTranslate = Translate<typeof captureStrings>;
