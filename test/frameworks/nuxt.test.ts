import { stackSuite } from './stack.js';

stackSuite('Nuxt', 'nuxt');
