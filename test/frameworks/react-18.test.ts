import { suite } from './suite.js';

suite('React 18', { folders: ['react', 'react-18'], hydrates: true });
