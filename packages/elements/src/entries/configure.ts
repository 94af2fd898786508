export { configure, type Configuration } from '../controllers/configure.js';
export type { HeaderSource } from '@cld-elements/core';
export type { Settings, Translations } from '../base/page.js';
