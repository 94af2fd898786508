import { CldError, type ErrorCode } from '@cld-elements/core';

const causes: Record<string, [ErrorCode, string]> = {
  NotAllowedError: [
    'camera-denied',
    "Access to the camera or the microphone was denied. Allow it in the browser's site settings.",
  ],
  NotFoundError: ['camera-missing', 'No camera, or no microphone, was found. Connect one.'],
  OverconstrainedError: ['camera-missing', 'That camera is not connected. Choose another.'],
};

export interface CameraChoice {
  facing?: string | null;
  deviceId?: string | null;
  audio?: boolean;
}

/** Shows a camera in a video until the signal aborts, also if that happens while the user is still being asked. */
export async function openCamera(
  video: HTMLVideoElement,
  { facing, deviceId, audio = false }: CameraChoice,
  signal: AbortSignal,
  onUnplugged: (error: CldError) => void,
): Promise<MediaStream> {
  if (!isSecureContext || !navigator.mediaDevices)
    throw new CldError('insecure-page', 'Browsers allow the camera only on https pages and on localhost.');
  const which = deviceId ? { deviceId: { exact: deviceId } } : { facingMode: facing || 'user' };
  // A wish that no camera can meet gets the most that this one has.
  const stream = await navigator.mediaDevices
    .getUserMedia({ audio, video: { ...which, width: { ideal: 8192 }, height: { ideal: 6144 } } })
    .catch(({ name }: Error) => {
      throw new CldError(
        ...(causes[name] ?? ['camera-busy', 'The camera could not start. Close any other program that is using it.']),
      );
    });
  const release = (): void => {
    for (const track of stream.getTracks()) track.stop();
    if (video.srcObject === stream) video.srcObject = null;
  };
  if (signal.aborted) release();
  signal.throwIfAborted();
  signal.addEventListener('abort', release);
  stream
    .getVideoTracks()[0]
    ?.addEventListener(
      'ended',
      () => onUnplugged(new CldError('camera-unplugged', 'The camera was disconnected. Connect it and start again.')),
      { signal },
    );
  Object.assign(video, { muted: true, playsInline: true, srcObject: stream });
  await video.play();
  return stream;
}
