import { clamp } from '@cld-elements/core';
import { shellId } from '../../base/shell.js';
import { propertiesOf } from '../../controllers/shells/server-tag.js';
import { escapeHtml, type ShellMaker } from '../../controllers/shells/shell-markup.js';
import { CldCompare } from './compare.js';
import { compareStyles } from './compare.styles.js';

const labelMarkup = (side: string, words?: string | null): string =>
  words ? `<div part="label ${side}"><span>${escapeHtml(words)}</span></div>` : '';

/** The frame that lays one child over the other. Each child brings its own picture. */
export const compareShell: ShellMaker = (tag) => {
  const { position = 50, vertical, beforeLabel, afterLabel } = propertiesOf(CldCompare, tag);
  const labels = labelMarkup('before', beforeLabel) + labelMarkup('after', afterLabel);
  // styles.css hides the second child, for a comparison that has no shell.
  const showsBoth = '::slotted(:not([slot],[hidden])){display:block!important}';
  return {
    styles: [compareStyles],
    css: `#${shellId}>div{--_at:${clamp(position, 0, 100)}%;cursor:auto}${showsBoth}`,
    html: `<div part="frame"${vertical ? ' class="vertical"' : ''}><slot></slot>${labels}<div part="divider"></div></div>`,
  };
};
