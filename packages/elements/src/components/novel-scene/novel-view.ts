import { html, nothing, type TemplateResult } from 'lit/html.js';
import type { Line } from '@cld-elements/core';
import { icon, play } from '../../base/icon.js';
import type { Translate } from '../../controllers/localizer.js';
import type { CldNovelScene } from './novel-scene.js';
import type { novelStrings } from './strings.js';

export interface NovelView {
  host: CldNovelScene;
  t: Translate<typeof novelStrings>;
  /** The line that shows. */
  line?: Line;
  hasStory: boolean;
  choices: string[];
  waiting: boolean;
  ended: boolean;
  notice: string;
  /** The lines so far, while the backlog is open. */
  log?: readonly Line[];
  skipping: boolean;
  parts: Record<'backstage' | 'dialogue' | 'frame' | 'arrow' | 'announcer', Node | undefined>;
  toggleLog(): void;
  toggleSkip(): void;
}

function toolbar({ host, t, log, skipping, toggleLog, toggleSkip }: NovelView): TemplateResult {
  const button = (
    key: keyof typeof novelStrings,
    path: string,
    act: () => unknown,
    pressed?: boolean,
  ): TemplateResult =>
    html`<button
      class="icon-button"
      part="button"
      aria-label=${t(key)}
      title=${t(key)}
      aria-pressed=${pressed ?? nothing}
      @click=${act}
    >
      ${icon(path)}
    </button>`;
  return html`<div part="toolbar">
    ${button('novelBack', 'M9 6l-5 5 5 5m-5-5h11a4 4 0 0 1 0 8', () => host.back())}
    ${button('novelLog', 'M5 7h14M5 12h14M5 17h9', toggleLog, !!log)}
    ${button('novelAuto', play, () => (host.auto = !host.auto), !!host.auto)}
    ${button('novelSkip', 'M5 6l6 6-6 6m8-12l6 6-6 6', toggleSkip, skipping)}
    ${button('novelMute', `M4 9v6h3l5 4V5L7 9z${host.muted ? 'M16 10l4 4m0-4l-4 4' : 'M16 9a4 4 0 0 1 0 6'}`, () => (host.muted = !host.muted), !!host.muted)}
  </div>`;
}

export function novelView(view: NovelView): TemplateResult {
  const { host, t, line, hasStory, choices, waiting, ended, notice, log, parts } = view;
  return html`<div part="stage" role="group" aria-label=${host.label || t('novel')}>
    ${parts.backstage}
    <div part="window" class=${parts.frame ? '' : 'plain'} ?hidden=${!line?.text && !line?.speaker && !parts.frame}>
      ${parts.frame}
      <p part="speaker" dir="auto" aria-hidden="true">${line?.speaker}</p>
      ${parts.dialogue}
    </div>
    <button part="advance" aria-label=${t('novelContinue')} ?hidden=${!line} @click=${() => host.advance()}>
      <span part="arrow" ?hidden=${!waiting}>${parts.arrow ?? icon('M6 9h12l-6 8z')}</span>
    </button>
    <div part="choices" role="group" aria-label=${t('novelChoices')} ?hidden=${!choices.length && !ended}>
      ${choices.map((text, at) => html`<button part="choice" dir="auto" @click=${() => host.choose(at)}>${text}</button>`)}
      ${ended ? html`<button part="choice" @click=${() => host.restart()}>${t('novelRestart')}</button>` : nothing}
    </div>
    ${hasStory ? toolbar(view) : nothing}
    ${
      log
        ? html`<div part="log" tabindex="0" role="region" aria-label=${t('novelLog')}>
            <div>
              ${log.map(({ speaker, text }) => html`<p dir="auto">${speaker ? html`<b>${speaker}</b> ` : nothing}${text}</p>`)}
            </div>
          </div>`
        : nothing
    }
    <div part="status" role="status">${notice}</div>
    ${parts.announcer}
  </div>`;
}
