// Written by `npm run manifest`.
import '@cld-elements/elements/compare';
import { compareShell } from '#shell-makers';
import { withShell } from '../../vue/additions.js';
import type { Wrapper, WrapperProps } from '../../vue/tag-types.js';
import { wrap } from '../../vue/wrap.js';

const attributes = { position: 'position', vertical: 'vertical', beforeLabel: 'before-label', afterLabel: 'after-label', label: 'label' };

export type CldCompareProps = WrapperProps<'cld-compare'>;

/** Two pictures or videos, one over the other, under a divider that can be dragged. */
export const CldCompare: Wrapper<'cld-compare'> = wrap('cld-compare', attributes, withShell(compareShell));
