/// <reference types="vite/client" />
import { setCustomElementsManifest, type Preview } from '@storybook/web-components-vite';
import manifest from '../custom-elements.json' with { type: 'json' };
import { configure } from '@cld-elements/elements';

setCustomElementsManifest(manifest);

// `npm run storybook` sets these to its emulator. A static build takes them from its environment.
const { STORYBOOK_CLOUD_NAME = 'demo', STORYBOOK_DELIVERY_BASE = '/demo', STORYBOOK_API_BASE = '/' } = import.meta.env;
configure({
  cloudName: STORYBOOK_CLOUD_NAME,
  deliveryBase: STORYBOOK_DELIVERY_BASE,
  apiBase: STORYBOOK_API_BASE,
  uploadPreset: 'demo',
});

// The analytics package's host is fixed. A story's views go to the emulator.
const sendBeacon = navigator.sendBeacon.bind(navigator);
navigator.sendBeacon = (url, data) => sendBeacon(STORYBOOK_API_BASE.replace(/\/$/, '') + new URL(url).pathname, data);

export default { tags: ['autodocs'], parameters: { controls: { expanded: true } } } satisfies Preview;
