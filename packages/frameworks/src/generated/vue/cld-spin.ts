// Written by `npm run manifest`.
import '@cld-elements/elements/spin';
import type { Wrapper, WrapperProps } from '../../vue/tag-types.js';
import { wrap } from '../../vue/wrap.js';

const attributes = { items: 'items', tag: 'tag', index: 'index', transformation: 'transformation', aspectRatio: 'aspect-ratio', autoplay: 'autoplay', label: 'label', cloudName: 'cloud-name', deliveryBase: 'delivery-base', server: 'server', headers: null, signed: 'signed', loading: 'loading', rootMargin: 'root-margin', threshold: 'threshold' };

export type CldSpinProps = WrapperProps<'cld-spin'>;

/** A 360° view of an object, from pictures that were taken all round it. */
export const CldSpin: Wrapper<'cld-spin'> = wrap('cld-spin', attributes);
