import './context/index.js';
import './transformation/index.js';
import './image/index.js';
import './uploader/index.js';
import './file-link/index.js';
import './video/index.js';

export * from './classes.js';
