// The classes and the mixins, with nothing registered.
export type { LoadState } from '../base/basics.js';
export type {
  CldChangeDetail,
  CldChangeEvent,
  CldErrorDetail,
  CldErrorEvent,
  CldLoadDetail,
  CldLoadEvent,
} from '../base/events.js';
export { LazyLoad } from '../mixins/lazy-load.js';
export { Placeholder } from '../mixins/placeholder.js';
export { placeholderStyles } from '../mixins/placeholder.styles.js';
export * from './configure.js';
export * from './generated/classes.js';
export { english } from './generated/english.js';
