export { configure, type Configuration } from './settings/configure.js';
export type { HeaderSource } from '../../core/src/call-server.js';
export type { Settings, Translations } from './settings/page.js';
