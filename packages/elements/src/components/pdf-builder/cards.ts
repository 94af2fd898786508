import { html, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { close, icon, warning } from '../../base/icon.js';
import type { Picture } from './pictures.js';
import type { BuilderTranslate } from './strings.js';

export interface CardContext {
  t: BuilderTranslate;
  onMove(from: number, to: number): void;
  onRemove(index: number): void;
}

/** The type under which a dragged card carries its index. */
const cardType = 'application/x-cld-page';

/** With no action it is only marked as disabled, so that it keeps the focus when its card reaches an end. */
const button = (label: string, path: string, onClick?: () => void): TemplateResult =>
  html`<button class="icon-button" part="button" aria-label=${label} aria-disabled=${!onClick} @click=${onClick}>
    ${icon(path)}
  </button>`;

function allowCards(event: DragEvent): void {
  if (event.dataTransfer?.types.includes(cardType)) event.preventDefault();
}

function renderCard(pictures: Picture[], index: number, { t, onMove, onRemove }: CardContext): TemplateResult {
  const { name, preview, isUnreadable } = pictures[index] as Picture;
  const moveTo = (place: number): (() => void) | undefined =>
    pictures[place] ? () => onMove(index, place) : undefined;
  const onDrop = ({ dataTransfer }: DragEvent): void => {
    const from = dataTransfer?.getData(cardType);
    if (from) onMove(Number(from), index);
  };
  return html`<li
    part="item"
    draggable="true"
    @dragstart=${(event: DragEvent) => event.dataTransfer?.setData(cardType, `${index}`)}
    @dragover=${allowCards}
    @drop=${onDrop}
  >
    <span part="preview" class="danger" aria-hidden="true">${isUnreadable ? icon(warning) : preview}</span>
    <bdi part="name" class="muted ${isUnreadable ? 'danger' : ''}" title=${name}>${name}</bdi>
    ${button(t('builderEarlier', { name }), 'M15 6l-6 6 6 6', moveTo(index - 1))}
    ${button(t('builderRemove', { name }), close, () => onRemove(index))}
    ${button(t('builderLater', { name }), 'M9 6l6 6-6 6', moveTo(index + 1))}
  </li>`;
}

/** The pages, which can be reordered by dragging or with their buttons. */
export const renderCards = (pictures: Picture[], context: CardContext): TemplateResult =>
  html`<ol part="list" aria-label=${context.t('builderPages')}>
    ${repeat(
      pictures,
      (picture) => picture,
      (_, index) => renderCard(pictures, index, context),
    )}
  </ol>`;
