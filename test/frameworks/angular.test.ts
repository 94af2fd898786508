import { suite } from './suite.js';

suite('Angular 21', { examplesOf: 'angular', folders: ['angular'] });
