import './context/index.js';
import './transformation/index.js';
import './image/index.js';
import './uploader/index.js';
import './file-link/index.js';
import './video/index.js';
import './gallery/index.js';
import './compare/index.js';
import './banner/index.js';
import './thumbnail/index.js';
import './pdf-viewer/index.js';
import './pdf-builder/index.js';
import './novel-scene/index.js';
import './camera/index.js';
import './chroma-key/index.js';

export * from './classes.js';
