import { writeFileSync } from 'node:fs';
import { defaultReporter } from '@web/test-runner';
import { configFor, proxyPort } from './engine-config.js';

const { webkitLauncher } = await import('./webkit-launcher.ts');

const hasCrashed = ({ errors }) => errors.some(({ message }) => message.includes('the browser disconnected'));

/** Tells run-webkit.ts which files ended in a crash, and whether anything else went wrong. */
const crashReporter = {
  stop({ sessions }) {
    const crashed = sessions.filter(hasCrashed).map(({ testFile }) => testFile);
    const failed = sessions.some((session) => !session.passed && !hasCrashed(session));
    if (process.env.CRASH_REPORT) writeFileSync(process.env.CRASH_REPORT, JSON.stringify({ crashed, failed }));
  },
};

export default {
  ...configFor(webkitLauncher(`127.0.0.1:${proxyPort}`)),
  reporters: [defaultReporter(), crashReporter],
};
