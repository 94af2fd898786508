import { LitElement } from 'lit';
import { withBasics } from './basics.js';

/** The base of the library's elements. */
export class CldElement extends withBasics(LitElement) {}
