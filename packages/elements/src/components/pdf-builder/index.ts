import { define } from '../../base/define.js';
import { CldPdfBuilder } from './pdf-builder.js';

define('cld-pdf-builder', CldPdfBuilder);

export { CldPdfBuilder };

declare global {
  interface HTMLElementTagNameMap {
    'cld-pdf-builder': CldPdfBuilder;
  }
}
