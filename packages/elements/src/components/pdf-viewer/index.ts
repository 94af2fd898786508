import { define } from '../../base/define.js';
import { CldPdfViewer } from './pdf-viewer.js';

define('cld-pdf-viewer', CldPdfViewer);

export { CldPdfViewer };

declare global {
  interface HTMLElementTagNameMap {
    'cld-pdf-viewer': CldPdfViewer;
  }
}
