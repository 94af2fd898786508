import { suite } from './suite.js';

suite('Vue 3', { examplesOf: 'vue', folders: ['vue'], hydrates: true });
