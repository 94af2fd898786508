import { JSDOM } from 'jsdom';
import { holdsUnder } from './rule.js';

await holdsUnder(new JSDOM('', { url: 'http://localhost/' }).window);
