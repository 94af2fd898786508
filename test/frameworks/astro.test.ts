import { it } from 'node:test';
import { becomes } from '../support/becomes.js';
import { stackSuite } from './stack.js';

stackSuite('Astro', 'astro', (getApp) => {
  it('shows a list that Astro has turned into text with commas', async () => {
    const page = await getApp().open('/array');
    await becomes(() => page.locator('cld-gallery').evaluate(({ items }) => items), ['magenta', 'tall']);
    await becomes(async () => (await page.looks('cld-gallery')()).split(' ', 2), ['magenta', 'magenta']);
    await page.close();
  });
});
