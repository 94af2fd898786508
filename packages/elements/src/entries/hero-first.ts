import { shellId } from '../base/shell.js';

const longestWait = 2000;

/**
 * While a prerendered picture with `priority` is on its way, this resolves once it has come, or after two seconds. Code
 * that loads meanwhile would take a share of the connection. A poster does not count, since its video needs that code.
 */
export function heroOnItsWay(): Promise<void> | undefined {
  const host = document.querySelector(':is(cld-image, cld-banner)[priority]');
  const hero = host?.shadowRoot?.querySelector<HTMLImageElement>(`#${shellId} img[fetchpriority]`);
  if (!hero || hero.complete) return undefined;
  return new Promise((resolve) => {
    for (const type of ['load', 'error']) hero.addEventListener(type, () => resolve());
    setTimeout(resolve, longestWait);
  });
}
