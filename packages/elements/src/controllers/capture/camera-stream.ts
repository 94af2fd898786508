import { CldError, fail } from '@cld-elements/core';

/** Why `getUserMedia()` rejected, from the name of its error. */
function refusalFor(name: string): CldError {
  if (name === 'NotAllowedError') {
    const message = "Access to the camera or the microphone was denied. Allow it in the browser's site settings.";
    return new CldError('camera-denied', message);
  }
  if (name === 'NotFoundError') {
    return new CldError('camera-missing', 'No camera, or no microphone, was found. Connect one.');
  }
  if (name === 'OverconstrainedError') {
    return new CldError('camera-missing', 'That camera is not connected. Choose another.');
  }
  return new CldError('camera-busy', 'The camera could not start. Close any other program that is using it.');
}

export interface CameraChoice {
  facing?: string | null;
  deviceId?: string | null;
  audio?: boolean;
}

async function askForCamera({ facing, deviceId, audio = false }: CameraChoice): Promise<MediaStream> {
  if (!isSecureContext || !navigator.mediaDevices) {
    fail('insecure-page', 'Browsers allow the camera only on https pages and on localhost.');
  }
  const which = deviceId ? { deviceId: { exact: deviceId } } : { facingMode: facing || 'user' };
  // A wish that no camera can meet gets the most that this one has.
  const video = { ...which, width: { ideal: 8192 }, height: { ideal: 6144 } };
  try {
    return await navigator.mediaDevices.getUserMedia({ audio, video });
  } catch (error) {
    throw refusalFor((error as Error).name);
  }
}

/** The `<video>` that feeds a pipeline. It has to be in the page to present frames, but is not seen. */
export function createSourceVideo(): HTMLVideoElement {
  const video = document.createElement('video');
  video.className = 'source';
  video.ariaHidden = 'true';
  video.playsInline = true;
  video.preload = 'auto';
  return video;
}

/** Shows a camera in a video until the signal aborts, also if that happens while the user is still being asked. */
export async function openCamera(
  video: HTMLVideoElement,
  choice: CameraChoice,
  signal: AbortSignal,
  onUnplugged: (error: CldError) => void,
): Promise<MediaStream> {
  const stream = await askForCamera(choice);
  const release = (): void => {
    for (const track of stream.getTracks()) track.stop();
    if (video.srcObject === stream) video.srcObject = null;
  };
  if (signal.aborted) release();
  signal.throwIfAborted();
  signal.addEventListener('abort', release);
  const unplugged = new CldError('camera-unplugged', 'The camera was disconnected. Connect it and start again.');
  stream.getVideoTracks()[0]?.addEventListener('ended', () => onUnplugged(unplugged), { signal });
  video.muted = true;
  video.srcObject = stream;
  await video.play();
  return stream;
}
