import { after, before, describe } from 'node:test';
import { startApp } from './app.js';
import { lateHydration, scenario } from './scenario.js';
import { wrappers } from './wrappers.js';

/** Runs one app through the scenario. One that `hydrates` is built for development, where its framework warns. */
export function suite(title, { folders, examplesOf, hydrates }) {
  describe(title, () => {
    const stack = [];
    let app;
    const getApp = () => app;
    before(async () => {
      app = await startApp({ folders, examplesOf, env: hydrates ? { NODE_ENV: 'development' } : {} }, stack);
    });
    after(async () => {
      for (const close of stack.reverse()) await close();
    });

    describe('rendered in the browser', () => scenario(getApp));
    if (hydrates) {
      describe('rendered on the server', () => scenario(getApp, { server: true }));
      lateHydration(getApp);
    }
    if (folders.includes('react')) describe('the wrappers', () => wrappers(getApp));
  });
}
