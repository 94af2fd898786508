import type { AnyPlayer } from './player.js';

/** What the viewer has chosen. Until they do, the browser's and the system's own settings hold. */
export interface CaptionLook {
  /** 1 is the browser's own size. */
  size?: number;
  /** The opacity of the black behind the text, from 0 to 1. */
  background?: number;
}

const looks = new WeakMap<AnyPlayer, { look: CaptionLook; sheet: CSSStyleSheet }>();

export const captionLookOf = (player: AnyPlayer): CaptionLook => looks.get(player)?.look ?? {};

/** As a sheet of its own, since not every browser lets `::cue` read a custom property. */
export function changeCaptionLook(player: AnyPlayer, change: CaptionLook): void {
  const look = { ...captionLookOf(player), ...change };
  const sheet = looks.get(player)?.sheet ?? new CSSStyleSheet();
  const { size, background } = look;
  const declarations = [
    size ? `font-size:${size * 100}%` : '',
    background === undefined ? '' : `background:rgb(0 0 0/${background})`,
    background === 0 ? 'text-shadow:0 0 .1em #000,0 0 .2em #000,0 0 .3em #000' : '',
  ];
  sheet.replaceSync(`video::cue{${declarations.join(';')}}`);
  const root = player.renderRoot as ShadowRoot;
  if (!looks.has(player)) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  looks.set(player, { look, sheet });
}
