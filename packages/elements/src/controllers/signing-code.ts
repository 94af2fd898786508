import { OnDemand } from './on-demand.js';

export const signingCode = new OnDemand('the code for signed URLs', () => import('./signing/signer.js'));
