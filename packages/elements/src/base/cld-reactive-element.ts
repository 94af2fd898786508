import { ReactiveElement } from '@lit/reactive-element';
import { withBasics } from './basics.js';

/** The base without templates, for the image, of which a page holds thousands, and for tags that show nothing. */
export class CldReactiveElement extends withBasics(ReactiveElement) {}
