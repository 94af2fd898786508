import { Refusal, verifyUpload } from '@cld-elements/server';
import type { DemoCloud } from './cloud.js';
import { escapeHtml } from './markup.js';

/** How many pictures each of the uploader page's forms takes. */
export const mostPictures = { profile: 1, listing: 8 };

export type FormName = keyof typeof mostPictures;

/** Checks a submitted form, as an app would before saving it, and gives the markup that shows it. */
export function savedForm(name: FormName, form: FormData, cloud: DemoCloud): string {
  const proofs = form.getAll('pictures');
  const most = mostPictures[name];
  if (proofs.length < 1 || proofs.length > most) {
    throw new Refusal(400, 'invalid-request', `A ${name} takes from 1 to ${most} pictures.`);
  }
  const pictures = proofs.map((proof, index) => {
    const { publicId, version } = verifyUpload(proof, cloud);
    const asset = `public-id="${escapeHtml(publicId)}" version="${version}"`;
    return `<cld-image ${asset} aspect-ratio="1" alt="Picture ${index + 1}"></cld-image>`;
  });
  return `<h1>${escapeHtml(`${form.get('title') ?? ''}`)}</h1>
    <p class="lead">The server has received this ${name}, and Cloudinary's signature on each picture is right.</p>
    <div class="photos">${pictures.join('')}</div>
    <p><a href="/uploader">Back to the uploader</a></p>`;
}
