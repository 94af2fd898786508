// Written by `npm run manifest`.
import '@cld-elements/elements/usage';
import type { Wrapper, WrapperProps } from '../../vue/tag-types.js';
import { wrap } from '../../vue/wrap.js';

const attributes = { cycleStart: 'cycle-start', from: 'from', to: 'to', data: null, server: 'server', headers: null, poll: 'poll', loading: 'loading', rootMargin: 'root-margin', threshold: 'threshold' };

export type CldUsageProps = WrapperProps<'cld-usage'>;

/** How many credits an account has used, on what, and whether they will last. */
export const CldUsage: Wrapper<'cld-usage'> = wrap('cld-usage', attributes);
