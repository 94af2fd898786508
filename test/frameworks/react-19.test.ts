import { suite } from './suite.js';

suite('React 19', { examplesOf: 'react', folders: ['react', 'react-19'], hydrates: true });
