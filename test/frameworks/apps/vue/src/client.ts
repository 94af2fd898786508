import type { Settings } from 'cld-elements/configure';
import { createApp, createSSRApp } from 'vue';
import Root from './Root.vue';

declare const cloud: Settings;

const container = document.getElementById('app')!;
const start = () => (container.firstChild ? createSSRApp : createApp)(Root, { cloud }).mount(container);

if (location.hash === '#late') addEventListener('hashchange', start);
else start();
