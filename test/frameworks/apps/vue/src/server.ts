import type { Settings } from 'cld-elements/configure';
import { createSSRApp } from 'vue';
import { renderToString } from 'vue/server-renderer';
import Root from './Root.vue';

export const render = (cloud: Settings) => renderToString(createSSRApp(Root, { cloud }));
