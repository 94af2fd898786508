import { html, render, type ReactiveElement, type TemplateResult } from 'lit';
import { isAnimated } from '@cld-elements/core';
import { addStyles } from '../../../base/add-styles.js';
import { decodeUpright } from '../../../base/decode-upright.js';
import { icon } from '../../../base/icon.js';
import { translator } from '../../../controllers/localizer.js';
import { addDialog } from '../dialog.js';
import { CropStage, mostZoom } from './crop-stage.js';
import { cropStyles } from './crop.styles.js';
import { cropStrings } from './strings.js';
import { TurnedPhoto } from './turned-photo.js';

export interface CropOptions {
  /** The shape to keep, as width over height. */
  ratio?: number;
  /** Closes the dialog, as Cancel does. */
  signal: AbortSignal;
}

const turnIcon = 'M20 12a8 8 0 1 1-2.6-5.9L20 8.5M20 3.5v5h-5';

/** A GIF that repeats says so near its start. One that plays once is taken for a still. */
async function hasFrames(file: File): Promise<boolean> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const start = new TextDecoder('latin1').decode(bytes.subarray(0, 4096));
  return start.startsWith('GIF8') ? start.includes('NETSCAPE2.0') : isAnimated(bytes);
}

/** Lets the user choose a part of one photo. */
class CropDialog {
  readonly #dialog: HTMLDialogElement;
  readonly #stage: CropStage;

  constructor(
    private readonly host: ReactiveElement,
    private readonly file: File,
    private readonly photo: TurnedPhoto,
    private readonly options: CropOptions,
  ) {
    addStyles(host, cropStyles);
    this.#stage = new CropStage(photo, options.ratio, () => this.#update());
    this.#dialog = addDialog(host);
  }

  /** Resolves to the cropped file, or to nothing if the user has cancelled. */
  async ask(): Promise<File | undefined> {
    const dialog = this.#dialog;
    const closed = new Promise((resolve) => dialog.addEventListener('close', resolve));
    this.options.signal.addEventListener('abort', () => dialog.close());
    this.#update();
    dialog.showModal();
    this.#stage.reset();
    this.#stage.selection.focus();
    await closed;
    this.#stage.end();
    return dialog.returnValue === 'crop' ? this.photo.fileOf(this.#stage.part, this.file) : undefined;
  }

  #update(): void {
    render(this.#render(), this.#dialog);
  }

  #render(): TemplateResult {
    const t = translator(this.host, cropStrings);
    const stage = this.#stage;
    const title = t('cropTitle', { name: this.file.name });
    this.#dialog.ariaLabel = title;
    stage.selection.ariaLabel = t('cropArea');
    return html`<h2>${title}</h2>
      ${stage.element}
      <div class="actions">
        <span class="zoom">
          <button
            class="icon-button"
            part="button"
            aria-label=${t('cropTurn')}
            title=${t('cropTurn')}
            @click=${() => this.#turn()}
          >
            ${icon(turnIcon)}
          </button>
          <input
            type="range"
            min="1"
            max=${mostZoom}
            step="0.05"
            aria-label=${t('cropZoom')}
            .value=${stage.zoom.toFixed(2)}
            @input=${({ target }: Event) => stage.zoomTo((target as HTMLInputElement).valueAsNumber)}
          />
        </span>
        <span class="actions"
          ><button class="button" part="button" @click=${() => this.#dialog.close()}>${t('cropCancel')}</button>
          <button class="button primary" part="button" @click=${() => this.#dialog.close('crop')}>
            ${t('cropDone')}
          </button></span
        >
      </div>`;
  }

  #turn(): void {
    this.photo.turnRight();
    this.#stage.reset();
  }
}

/**
 * Resolves to the cropped file, or to nothing if the user has cancelled. It gives the file itself where the browser cannot
 * decode it, and where a canvas would keep just one frame of it. It throws for a part that is too large for a canvas.
 */
export async function cropPhoto(host: ReactiveElement, file: File, options: CropOptions): Promise<File | undefined> {
  let bitmap: ImageBitmap;
  try {
    if (await hasFrames(file)) return file;
    bitmap = await decodeUpright(file);
  } catch {
    return file;
  }
  try {
    if (options.signal.aborted || !host.isConnected) return undefined;
    return await new CropDialog(host, file, new TurnedPhoto(bitmap), options).ask();
  } finally {
    bitmap.close();
  }
}
