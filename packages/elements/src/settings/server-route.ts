import { readSetting } from './read-setting.js';

/** The URL of one of the server package's routes, when `server` is set. */
export const serverRoute = (host: Element, route: string): string | undefined =>
  readSetting(host, 'server')?.replace(/\/*$/, () => `/${route}`);
