import type { ReactiveController } from 'lit';
import type { Host } from '../base/basics.js';
import { droppedFiles, type Dropped } from './dropped-files.js';

const carriesFiles = ({ dataTransfer }: DragEvent): boolean =>
  dataTransfer?.types.some((type) => type === 'Files' || type === 'text/uri-list') ?? false;

/** Takes what is dropped on the host, or pasted while it has the focus or the pointer. */
export class Intake implements ReactiveController {
  /** How many drops are still being read. */
  reading = 0;

  constructor(
    private readonly host: Host,
    private readonly take: (dropped: Dropped) => void,
  ) {
    host.addController(this);
    host.addEventListener('dragover', (event) => {
      if (!carriesFiles(event)) return;
      // Also while disabled, or the browser would leave the page to show the file.
      event.preventDefault();
      if (event.dataTransfer) event.dataTransfer.dropEffect = this.#enabled ? 'copy' : 'none';
      host.toggleState('dragging', this.#enabled);
    });
    host.addEventListener('dragleave', () => host.toggleState('dragging', false));
    host.addEventListener('drop', (event) => {
      if (!carriesFiles(event)) return;
      event.preventDefault();
      host.toggleState('dragging', false);
      void this.#read(event.dataTransfer);
    });
  }

  get #enabled(): boolean {
    return !this.host.matches(':disabled');
  }

  // With no text field focused, browsers send a paste to the body and not to the focused button.
  hostConnected(): void {
    document.addEventListener('paste', this.#onPaste);
  }

  hostDisconnected(): void {
    document.removeEventListener('paste', this.#onPaste);
  }

  readonly #onPaste = (event: ClipboardEvent): void => {
    const [target] = event.composedPath();
    const typing = target instanceof HTMLElement && target.matches(':read-write');
    // Not :focus-within, which WebKit drops while another window has the focus.
    const focused = (this.host.getRootNode() as Document).activeElement === this.host;
    const aimed = event.composedPath().includes(this.host) || focused || this.host.matches(':hover');
    if (typing || !aimed || event.defaultPrevented) return;
    event.preventDefault();
    void this.#read(event.clipboardData);
  };

  async #read(data: DataTransfer | null): Promise<void> {
    if (!data || !this.#enabled) return;
    this.reading++;
    this.host.requestUpdate();
    const dropped = await droppedFiles(data);
    this.reading--;
    this.take(dropped);
  }
}
