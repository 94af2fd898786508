import { css, type ReactiveController, type ReactiveElement } from 'lit';
import { addStyles } from '../../base/add-styles.js';
import { closeOnEscape } from '../../base/keys.js';

const dialogStyles = css`
  dialog {
    width: min(40rem, 100vw - 1.5rem);
    max-width: none;
    max-height: calc(100dvh - 1.5rem);
    padding: 1em;
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
    box-shadow: 0 1em 3em #0005;
  }

  dialog[open] {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.8em;
  }

  dialog::backdrop {
    background: #000a;
  }

  dialog h2 {
    margin: 0;
    overflow: hidden;
    font-size: 1em;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  dialog .actions {
    align-items: center;
    justify-content: end;
  }
`;

/** What happens inside is not the uploader's own input or change. */
const innerEvents = ['input', 'change', 'action', 'actionstart', 'actionmove', 'actionend'];

/** An empty `<dialog>` in an uploader. It closes when the uploader leaves the page or is disabled, and then goes. */
export function addDialog(host: ReactiveElement): HTMLDialogElement {
  addStyles(host, dialogStyles);
  const dialog = document.createElement('dialog');
  dialog.part = 'dialog';
  dialog.addEventListener('keydown', closeOnEscape);
  for (const type of innerEvents) dialog.addEventListener(type, (event) => event.stopPropagation());
  // A <label> around the uploader would take a click for a wish to open the picker.
  dialog.addEventListener('click', (event) => event.preventDefault());

  const watcher: ReactiveController = {
    hostDisconnected: () => dialog.close(),
    hostUpdated() {
      if (host.matches(':disabled')) dialog.close();
    },
  };
  host.addController(watcher);
  dialog.addEventListener('close', () => {
    host.removeController(watcher);
    dialog.remove();
  });
  // Before all that Lit has rendered, since its template owns what follows.
  host.renderRoot.prepend(dialog);
  return dialog;
}
