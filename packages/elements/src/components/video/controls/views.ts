import { html, type TemplateResult } from 'lit';
import { formatTime } from '@cld-elements/core';
import { addStyles } from '../../../base/add-styles.js';
import type { Host } from '../../../base/basics.js';
import { translator } from '../../../controllers/localizer.js';
import { initialState, type PlayerAction, type PlayerState } from '../player-state.js';
import { buttons, ButtonView } from './button-view.js';
import { CaptionSettingsView } from './caption-settings-view.js';
import { controlStyles } from './control.styles.js';
import { menus, MenuView } from './menu-view.js';
import { ScrubberView } from './scrubber-view.js';
import { controlStrings, type ControlTranslate } from './strings.js';
import { VolumeView } from './volume-view.js';

export type Request = (action: PlayerAction, value?: number) => void;

export interface ControlView {
  render(player: PlayerState, t: ControlTranslate): TemplateResult;
}

export type ViewName = keyof typeof buttons | keyof typeof menus | 'scrubber' | 'volume' | 'time' | 'captionSettings';

/** Of a live stream, it says how far behind it is. */
function timeOf({ currentTime, duration, live }: PlayerState): string {
  if (live) return live.isAtEdge || !duration ? '' : `−${formatTime(duration - currentTime)}`;
  const time = formatTime(currentTime, duration);
  return duration ? `${time} / ${formatTime(duration)}` : time;
}

const timeView: ControlView = { render: (player) => html`<span part="time" dir="ltr">${timeOf(player)}</span>` };

export function createView(name: ViewName, host: Host, request: Request): ControlView {
  // First, so that a subclass's own still win.
  addStyles(host, controlStyles, 0);
  if (name === 'time') return timeView;
  if (name === 'scrubber') return new ScrubberView(host, request);
  if (name === 'volume') return new VolumeView(host, request);
  if (name === 'captionSettings') return new CaptionSettingsView(host, request);
  if (name in menus) return new MenuView(host, request, menus[name as keyof typeof menus]);
  return new ButtonView(host, request, buttons[name as keyof typeof buttons]);
}

export const renderView = (view: ControlView, host: Host, player = initialState): TemplateResult =>
  view.render(player, translator(host, controlStrings));
