import { Window } from 'happy-dom';
import { holdsUnder } from './rule.js';

await holdsUnder(new Window({ url: 'http://localhost/' }));
