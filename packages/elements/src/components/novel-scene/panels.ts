import { html, nothing, type TemplateResult } from 'lit';
import type { Line } from '@cld-elements/core';
import { icon, play, silence, sound } from '../../base/icon.js';
import type { NovelTranslate } from './strings.js';

interface Switch {
  isOn?: boolean;
  toggle(): void;
}

export interface Toolbar {
  onBack(): void;
  log: Switch;
  auto: Switch;
  skip: Switch;
  mute: Switch;
}

const button = (label: string, path: string, onClick: () => void, isPressed?: boolean): TemplateResult =>
  html`<button
    class="icon-button"
    part="button"
    aria-label=${label}
    title=${label}
    aria-pressed=${isPressed ?? nothing}
    @click=${onClick}
  >
    ${icon(path)}
  </button>`;

const switchButton = (label: string, path: string, { isOn = false, toggle }: Switch): TemplateResult =>
  button(label, path, toggle, isOn);

export const renderToolbar = (t: NovelTranslate, { onBack, log, auto, skip, mute }: Toolbar): TemplateResult =>
  html`<div part="toolbar">
    ${button(t('novelBack'), 'M9 6l-5 5 5 5m-5-5h11a4 4 0 0 1 0 8', onBack)}
    ${switchButton(t('novelLog'), 'M5 7h14M5 12h14M5 17h9', log)} ${switchButton(t('novelAuto'), play, auto)}
    ${switchButton(t('novelSkip'), 'M5 6l6 6-6 6m8-12l6 6-6 6', skip)}
    ${switchButton(t('novelMute'), mute.isOn ? silence : sound, mute)}
  </div>`;

const renderLogLine = ({ speaker, text }: Line): TemplateResult =>
  html`<p dir="auto">${speaker ? html`<b>${speaker}</b> ` : nothing}${text}</p>`;

export const renderLog = (t: NovelTranslate, lines: readonly Line[]): TemplateResult =>
  html`<div part="log" tabindex="0" role="region" aria-label=${t('novelLog')}>
    <div>${lines.map(renderLogLine)}</div>
  </div>`;
