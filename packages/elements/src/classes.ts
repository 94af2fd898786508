export type { LoadState } from './base/cld-element.js';
export type { CldErrorDetail, CldErrorEvent, CldLoadDetail, CldLoadEvent } from './base/events.js';
export * from './configure.js';
export { CldContext } from './context/context.js';
export { CldImage } from './image/image.js';
export { LazyLoad } from './mixins/lazy-load.js';
export { Placeholder } from './mixins/placeholder.js';
export { placeholderStyles } from './mixins/placeholder.styles.js';
export { CldTransformation } from './transformation/transformation.js';
