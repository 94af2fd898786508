export { createHandler, type Handler } from './handler.js';
export { toNodeListener } from './node-listener.js';
export type { Account, Action, Authorization, HandlerOptions, Resource, VerifiedUpload, Viewer } from './options.js';
export type { Download, PortalOptions } from './pdf/portal-options.js';
export type { ProxyPolicy } from './routes/media.js';
export { Refusal } from './refusal.js';
export type { UploadPolicy, UploadRequest } from './upload-policy.js';
export { verifyUpload } from './upload-proof.js';
