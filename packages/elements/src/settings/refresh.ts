import { page } from './page.js';

/** Has every element read its settings and strings again. */
export const refreshAll = (): void => page.elements.forEach((element) => element.requestUpdate());
