import { readFile } from 'node:fs/promises';
import type { DemoCloud, Photo } from './cloud.js';
import { escapeHtml, withListings } from './markup.js';

/** Each page's path and title, in the order of the menu. */
export const pages: Record<string, string> = {
  '/': 'Overview',
  '/image': 'Image',
  '/transformations': 'Transformations',
  '/playground': 'Playground',
  '/video': 'Video',
  '/lecture': 'Lecture',
  '/gallery': 'Gallery',
  '/shop': 'Shop',
  '/banner': 'Banner',
  '/thumbnail': 'Thumbnail',
  '/documents': 'Documents',
  '/portal': 'Portal',
  '/novel': 'Novel',
  '/booth': 'Booth',
  '/green-screen': 'Green screen',
  '/uploader': 'Uploader',
  '/share': 'Share',
  '/moderation': 'Moderation',
  '/insights': 'Insights',
  '/usage': 'Usage',
  '/versions': 'Versions',
};

const halfAMonth = 15 * 86_400_000;

const read = (name: string): Promise<string> => readFile(new URL(`../pages/${name}.html`, import.meta.url), 'utf8');

function photoGrid(photos: Photo[]): string {
  const figures = photos.map(({ public_id, display_name, width, height }) => {
    const name = escapeHtml(display_name ?? public_id);
    const shape = width && height ? `aspect-ratio="${width}/${height}"` : '';
    return `<figure><cld-image public-id="${escapeHtml(public_id)}" ${shape} alt="${name}" placeholder="blur"></cld-image>
      <figcaption>${name} <span>${width} × ${height}</span></figcaption></figure>`;
  });
  return photos.length
    ? `<section id="photos"><h2>Your photos</h2><div class="photos">${figures.join('')}</div></section>`
    : '';
}

interface PageOptions {
  viaProxy?: boolean;
  /** Markup to show in place of the page's own. It is no template, since it may hold what a user wrote. */
  content?: string;
}

/** A page inside the shared frame, with `{{name}}` filled in. */
export async function renderPage(path: string, cloud: DemoCloud, { viaProxy, content }: PageOptions): Promise<string> {
  const menu = Object.entries(pages).map(
    ([href, title]) => `<a href="${href}"${href === path ? ' aria-current="page"' : ''}>${title}</a>`,
  );
  const values: Record<string, string> = {
    title: pages[path] ?? '',
    menu: menu.join(''),
    note: escapeHtml(cloud.note),
    cloudName: escapeHtml(cloud.cloudName),
    deliveryBase: escapeHtml(cloud.deliveryBase),
    apiBase: escapeHtml(cloud.apiBase),
    signed: `${cloud.strictTransformations ?? false}`,
    novelBase: viaProxy ? '/api/cld/media' : '',
    // A forecast needs days behind it and days ahead.
    cycleStart: `${new Date(Date.now() - halfAMonth).getUTCDate()}`,
    photos: photoGrid(cloud.photos),
    photoOptions: cloud.photos
      .map(({ public_id }) => `<option value="${escapeHtml(public_id)}">${escapeHtml(public_id)}</option>`)
      .join(''),
  };
  // The formatter puts a line break between a link and the comma after it.
  const own = withListings(await read(path.slice(1) || 'index')).replace(/(<\/(?:a|code)>)\s+(?=[,.])/g, '$1');
  const filled = (template: string): string =>
    template.replace(/\{\{(\w+)\}\}/g, (_, name: string) => values[name] ?? '');
  values.content = content ?? filled(own);
  return filled(await read('frame'));
}
