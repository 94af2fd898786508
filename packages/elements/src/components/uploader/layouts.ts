// What the layouts other than `list` need.
import { html, nothing, type ReactiveElement, type TemplateResult } from 'lit';
import { addStyles } from '../../base/add-styles.js';
import type { EntryParts, ListContext } from './entry-list.js';
import { layoutStyles } from './layouts.styles.js';

export interface ButtonContext extends ListContext {
  /** The file whose picture is on the button. With `multiple` there is none, and the list shows below. */
  shown?: EntryParts;
  /** The file whose buttons and status stand beneath it. */
  latest?: EntryParts;
  /** What the button shows while it has no file. */
  invitation: TemplateResult;
  onClick(): void;
}

export class Layouts {
  constructor(host: ReactiveElement) {
    addStyles(host, layoutStyles);
  }

  /** One button that shows the progress, and then the picture. */
  renderButton({ t, isDisabled, shown, latest, invitation, onClick }: ButtonContext): TemplateResult {
    const isSettled = latest?.entry.status === 'done' && !latest.entry.isUncropped;
    return html`<button
        class="face"
        part="button choose"
        aria-label=${shown ? t('uploadReplace', { name: shown.entry.name }) : nothing}
        aria-describedby="hint"
        ?disabled=${isDisabled}
        @click=${onClick}
      >
        ${shown ? html`${shown.preview}${shown.progress}` : invitation}
      </button>
      <span class="beneath ${latest?.entry.status ?? ''}">
        ${latest?.buttons}<span part="status" class="muted">${isSettled ? nothing : latest?.words}</span>
      </span>`;
  }
}
