import { html, nothing, render, type ReactiveElement } from 'lit';
import { translator } from '../../controllers/localizer.js';
import { cropStrings } from './crop/strings.js';
import '../camera/index.js';
import { addDialog } from './dialog.js';

export interface CameraOptions {
  /** The kinds of file that the uploader accepts. */
  captures: { photo: boolean; video: boolean };
  onCapture(files: File[]): void;
  label: string;
}

/** Shows a running camera in a dialog, which closes when the user has sent a capture on. */
export async function openCamera(host: ReactiveElement, { captures, onCapture, label }: CameraOptions): Promise<void> {
  const dialog = addDialog(host);
  // The camera hands its file to the element that `for` names.
  const addFiles = (files: File[]): void => {
    dialog.close();
    onCapture(files);
  };
  Object.assign(dialog, { id: 'camera-dialog', ariaLabel: label, addFiles });
  dialog.addEventListener('cld-load', (event) => event.stopPropagation());
  const only = captures.video ? 'video' : 'photo';
  render(
    html`<cld-camera
        part="camera"
        for="camera-dialog"
        mode=${captures.photo && captures.video ? nothing : only}
        ?audio=${captures.video && !captures.photo}
      ></cld-camera>
      <div class="actions">
        <button class="button" part="button" @click=${() => dialog.close()}>
          ${translator(host, cropStrings)('cropCancel')}
        </button>
      </div>`,
    dialog,
  );
  dialog.showModal();
  // The camera shows and reports its own failure.
  await Promise.allSettled([dialog.querySelector('cld-camera')?.start()]);
}
