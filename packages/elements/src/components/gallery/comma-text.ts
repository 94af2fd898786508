import type { CldGallery } from './gallery.js';

/**
 * Astro writes a list as `a,b`, which is also a valid public ID. It counts as that ID, and as a list once Cloudinary has
 * said that there is no such picture.
 */
export function fallBackOnCommas(gallery: CldGallery): void {
  gallery.addEventListener('cld-error', ({ detail }) => {
    const text = gallery.getAttribute('items')?.trim();
    if (!text?.includes(',') || gallery.items?.[0] !== text || detail.code === 'network') return;
    // A URL has commas of its own.
    const items = text.split(text.includes('//') ? /,(?=https?:)/ : ',').filter(Boolean);
    if (items.length < 2) return;
    console.warn(`<${gallery.localName}>: Reading items as a list. Write it as JSON to spare the failed request.`);
    gallery.items = items;
  });
}
