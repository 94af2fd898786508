// It loads beside the first page, and not at all for a document whose `pages` are given.
export { countPages } from '@cld-elements/core';
