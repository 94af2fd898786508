export { configure, type Configuration } from './settings/configure.js';
export type { Settings, Translations } from './settings/page.js';
