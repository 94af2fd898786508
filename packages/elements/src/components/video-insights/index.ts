import { define } from '../../base/define.js';
import { CldVideoInsights } from './video-insights.js';

define('cld-video-insights', CldVideoInsights);

export { CldVideoInsights };

declare global {
  interface HTMLElementTagNameMap {
    'cld-video-insights': CldVideoInsights;
  }
}
