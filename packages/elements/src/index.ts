import './context/index.js';
import './transformation/index.js';
import './image/index.js';

export * from './classes.js';
