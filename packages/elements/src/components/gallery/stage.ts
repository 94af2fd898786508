import { html, nothing, type TemplateResult } from 'lit';
import { icon } from '../../base/icon.js';
import { describe } from './media.js';
import type { Scene } from './scene.js';
import type { Slides } from './slides.js';

const arrows = {
  previous: { by: -1, key: 'galleryPrevious', path: 'M15 5l-7 7 7 7' },
  next: { by: 1, key: 'galleryNext', path: 'M9 5l7 7-7 7' },
} as const;

/** A round button over the picture. */
export interface Tool {
  /** Its part, beside `button`. */
  name: string;
  label: string;
  path: string;
  onClick(): unknown;
  /** Not `disabled`, which would drop the focus. */
  isDisabled?: boolean;
  takesFocus?: boolean;
}

const renderTool = ({ name, label, path, onClick, isDisabled, takesFocus }: Tool): TemplateResult =>
  html`<button
    part="button ${name}"
    aria-label=${label}
    title=${label}
    aria-disabled=${isDisabled ?? nothing}
    ?autofocus=${takesFocus}
    @click=${onClick}
  >
    ${icon(path)}
  </button>`;

export interface StageOptions {
  /** The buttons in its corner. */
  tools: (Tool | undefined)[];
  isTabStop: boolean;
  /** What stands before them. */
  slot?: TemplateResult;
}

/** The slides, with their counter, buttons and caption. The page and the lightbox each have one. */
export class Stage {
  constructor(readonly slides: Slides) {}

  render(scene: Scene, { tools, isTabStop, slot }: StageOptions): TemplateResult {
    const { members, index, complete, t } = scene;
    const member = members[index];
    const count = complete ? `${members.length}` : `${members.length}+`;
    const counter = member === undefined ? nothing : t('galleryCounter', { number: index + 1, count });
    const caption = member === undefined ? undefined : describe(member).caption;
    return html`<div part="stage" tabindex=${isTabStop ? 0 : nothing}>
        ${this.slides.element}
        <span part="counter" role="status">${counter}</span>
        ${this.#renderArrow('previous', scene)}${this.#renderArrow('next', scene)}
        <div class="tools">${slot}${tools.map((tool) => tool && renderTool(tool))}</div>
      </div>
      <p part="caption">${caption || nothing}</p>`;
  }

  #renderArrow(name: keyof typeof arrows, scene: Scene): TemplateResult {
    const { by, key, path } = arrows[name];
    const isDisabled = scene[name] === undefined;
    return renderTool({ name, label: scene.t(key), path, isDisabled, onClick: () => this.slides.fadeBy(by) });
  }
}
