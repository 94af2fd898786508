import { planImage, type ImageOptions, type Plain } from '@cld-elements/core';
import { followWidth, unfollowWidth } from '../../base/auto-sizes.js';
import { takeSent } from '../../controllers/shells/sent-pictures.js';
import type { CldImage } from './image.js';
import type { Picture } from './picture.js';

type Options = Plain<ImageOptions> | undefined;

/** The settings may come after the server has rendered, and do not make it another picture. */
const settingNames = new Set(['cloudName', 'deliveryBase', 'imageWidths', 'videoWidths', 'defaultQuality', 'signed']);

const keyOf = (options: Options): string | undefined =>
  options &&
  JSON.stringify(Object.entries(options).filter(([name, value]) => value !== undefined && !settingNames.has(name)));

/** Judges whether the `<img>` from a server, a child of the host or in a shell, is still the host's picture. */
export class ServerPicture {
  #childSrc?: string;
  /** The options that came with that URL. */
  #childKey?: string;
  /** Tells the picture that was taken from a shell from any other. */
  #sentKey?: string;

  constructor(
    private readonly host: CldImage,
    private readonly picture: Picture,
    firstOptions: Options,
  ) {
    const child = host.querySelector('img');
    // Only a wrapper's, since a framework would see a change to any other at hydration.
    if (child?.hasAttribute('data-sent')) followWidth(child);
    this.#childSrc = child?.src;
    this.#childKey = keyOf(firstOptions);
    // A framework may give the child another URL. Neither event bubbles, so they are captured.
    for (const type of ['load', 'error']) host.addEventListener(type, () => host.requestUpdate(), true);
  }

  /** A child is out of date when the options have changed and it has not. */
  isOutdated(child: HTMLImageElement, options: Options): boolean {
    const key = keyOf(options);
    if (child.src !== this.#childSrc || !this.#childKey) {
      this.#childSrc = child.src;
      this.#childKey = key;
    }
    return key !== undefined && key !== this.#childKey;
  }

  /** Whether a shell has brought the picture for the options. That `<img>` then takes the place of the host's own. */
  keepsSent(options: Plain<ImageOptions>): boolean {
    const plan = planImage(options);
    const key = this.picture.keyOf(plan);
    const sent = this.#sentKey === undefined ? takeSent(this.host, plan.url()) : undefined;
    if (sent) this.picture.take(sent, plan);
    this.#sentKey ??= sent ? key : '';
    if (key === this.#sentKey && this.host.state !== 'idle') return true;
    this.#sentKey = '';
    // From now on the host decides when to load, and at what width.
    const own = this.host.renderRoot.querySelector('img') as HTMLImageElement;
    own.removeAttribute('loading');
    unfollowWidth(own);
    return false;
  }
}
