import { unique } from './cloud.js';

/** The conformance subject for an element that shows what the server knows. */
export const reportSubject = (properties, strings) => ({
  properties: () => ({ server: '/api/cld', version: unique(), ...properties }),
  loads: true,
  breaks: (element) => (element.headers = { 'x-test': 'refuse' }),
  busy: () => {},
  strings,
});
