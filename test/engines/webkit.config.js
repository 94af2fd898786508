import { configFor, proxyPort } from './engine-config.js';

const { webkitLauncher } = await import('./webkit-launcher.ts');

export default configFor(webkitLauncher(`127.0.0.1:${proxyPort}`));
