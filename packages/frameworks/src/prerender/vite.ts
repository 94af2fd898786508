import { prerender, type PrerenderOptions, type PrerenderWarning } from './index.js';

/** As much of a Vite plugin as this one has, so that its types need no Vite. */
export interface PrerenderPlugin {
  name: string;
  configResolved(config: { logger: { warn(message: string): void } }): void;
  transformIndexHtml: { order: 'post'; handler(html: string, page: { path: string }): Promise<string> };
}

/** Prerenders each HTML page of a Vite project, in a build and on the development server. */
export default function prerenderPlugin(options: PrerenderOptions = {}): PrerenderPlugin {
  let logger: { warn(message: string): void } = console;
  return {
    name: 'cld-elements:prerender',
    configResolved(config) {
      logger = config.logger;
    },
    transformIndexHtml: {
      // After the plugins that write HTML, and after Vite has looked for assets in it.
      order: 'post',
      handler(html, { path }) {
        const onWarning = ({ tagName, line, message }: PrerenderWarning): void =>
          logger.warn(`${path}:${line}: <${tagName}> was not prerendered. ${message}`);
        return prerender(html, { onWarning, ...options });
      },
    },
  };
}
