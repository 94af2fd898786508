import { html, nothing, type TemplateResult } from 'lit';
import { icon } from '../../base/icon.js';
import { describe } from './media.js';
import type { Scene } from './scene.js';
import type { Slides } from './slides.js';

/** A button over the picture. `name` is its part. */
export const roundButton = (name: string, label: string, path: string, onClick: () => unknown): TemplateResult =>
  html`<button part="button ${name}" aria-label=${label} title=${label} @click=${onClick}>${icon(path)}</button>`;

const arrows = {
  previous: { by: -1, key: 'galleryPrevious', path: 'M15 5l-7 7 7 7' },
  next: { by: 1, key: 'galleryNext', path: 'M9 5l7 7-7 7' },
} as const;

function renderArrow(name: keyof typeof arrows, scene: Scene, slides: Slides): TemplateResult {
  const { by, key, path } = arrows[name];
  const label = scene.t(key);
  // Not `disabled`, which would drop the focus at either end.
  return html`<button
    part="button ${name}"
    aria-label=${label}
    title=${label}
    aria-disabled=${scene[name] === undefined}
    @click=${() => slides.fadeBy(by)}
  >
    ${icon(path)}
  </button>`;
}

export interface StageOptions {
  /** The buttons in its corner. */
  tools: unknown;
  isTabStop: boolean;
}

/** The slides, with their counter, buttons and caption. The page and the lightbox each have one. */
export function renderStage(scene: Scene, slides: Slides, { tools, isTabStop }: StageOptions): TemplateResult {
  const { members, index, complete, t } = scene;
  const member = members[index];
  const count = complete ? `${members.length}` : `${members.length}+`;
  const counter = member === undefined ? nothing : t('galleryCounter', { number: index + 1, count });
  const caption = member === undefined ? undefined : describe(member).caption;
  return html`<div part="stage" tabindex=${isTabStop ? 0 : nothing}>
      ${slides.element}
      <span part="counter" role="status">${counter}</span>
      ${renderArrow('previous', scene, slides)}${renderArrow('next', scene, slides)}
      <div class="tools">${tools}</div>
    </div>
    <p part="caption">${caption || nothing}</p>`;
}
