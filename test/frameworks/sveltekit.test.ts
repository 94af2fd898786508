import { stackSuite } from './stack.js';

stackSuite('SvelteKit', 'sveltekit');
