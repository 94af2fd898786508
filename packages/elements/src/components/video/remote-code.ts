import { OnDemand } from '../../controllers/on-demand.js';

/** What works the controls and the keys, and draws the sliders and menus. A video in the background needs none of it to start. */
export const remoteCode = new OnDemand('the controls', () => import('./remote.js'));
