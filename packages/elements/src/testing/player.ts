import { cloud, requests, unique } from './cloud.js';
import { mount, next, until } from './page.js';
import { pixelsOf } from './pixels.js';

export const player = (attributes = '', children = '', id = 'colors') =>
  mount(
    `<cld-video crossorigin public-id="${id}" ${attributes.includes('version') ? '' : 'version="1"'} ${attributes}>${children}</cld-video>`,
  );

/** A player whose requests no other test shares. */
export const freshPlayer = (attributes = '', children = '') => player(`version="${unique()}" ${attributes}`, children);

export const videoRequests = async ({ version }) =>
  (await requests(version)).filter(({ url }) => !url.endsWith('.jpg'));

export const colorOf = (video, x = 0.5, y = 0.5) => pixelsOf(video, 20, 20).color(x, y);

export async function colorAt(element, time) {
  element.pause();
  const seeked = next(element, 'seeked');
  element.fastSeek(time);
  await seeked;
  return colorOf(element.media);
}

export const isPlaying = (element) => until(() => !element.paused && element.media.currentTime > 0.05);

/** The `<button>`, `<input>` or `<select>` of a control. */
export const control = (element, name) =>
  (element.querySelector(`cld-${name}`) ?? element.shadowRoot.querySelector(`cld-${name}`)).shadowRoot.querySelector(
    'button, input, select, [part=time]',
  );

export const track = (name, attributes) => `<track src="${cloud.deliveryBase}/raw/upload/${name}.vtt" ${attributes}>`;
