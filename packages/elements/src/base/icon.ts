import { html, type TemplateResult } from 'lit';

/** A decorative line icon, from a path on a 24 × 24 grid. */
export const icon = (path: string): TemplateResult =>
  html`<svg viewBox="0 0 24 24" aria-hidden="true"><path d=${path}></path></svg>`;

export const check = 'M5 13l4 4L19 7';
export const close = 'M6 6l12 12M18 6L6 18';
export const download = 'M12 4v11m-5-4l5 5 5-5M5 20h14';
export const link = 'M10 14a4 4 0 0 0 6 0l3-3a4 4 0 0 0-6-6l-1 1m2 4a4 4 0 0 0-6 0l-3 3a4 4 0 0 0 6 6l1-1';
export const pause = 'M9 5v14m6-14v14';
export const play = 'M7 5v14l12-7z';
export const retry = 'M4 5v5h5m-4.5 0A8 8 0 1 1 5 16';
export const silence = 'M4 9v6h3l5 4V5L7 9zM16 10l4 4m0-4l-4 4';
export const sound = 'M4 9v6h3l5 4V5L7 9zM16 9a4 4 0 0 1 0 6m3-9a8 8 0 0 1 0 12';
export const warning = 'M12 9v4m0 4h0M12 3L2 20h20z';
export const camera = 'M3 8h4l2-3h6l2 3h4v11H3zm12 5a3 3 0 1 1-6 0 3 3 0 0 1 6 0';
/** To be filled, and centred by its weight. */
export const playIcon = 'M8 5v14l11-7z';
