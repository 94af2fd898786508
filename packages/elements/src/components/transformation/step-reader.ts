import type { StepReader } from '../../controllers/asset-source.js';
import { OnDemand } from '../../controllers/on-demand.js';

/** What an element loads when it first meets a `<cld-transformation>` child, a step object or a url-gen object. */
export const stepReader: StepReader = new OnDemand('the code for steps', () => import('./with-steps.js'));
