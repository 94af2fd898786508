// What an element loads when it first meets a <cld-transformation> child, a step object or a url-gen object.
import { define } from '../../base/define.js';
import { CldTransformation } from './transformation.js';

define('cld-transformation', CldTransformation);

export { withSteps } from './with-steps.js';
