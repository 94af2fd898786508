const posts = /** @type {HTMLElement} */ (document.querySelector('#posts'));

document.querySelector('.samples')?.addEventListener('click', async ({ target }) => {
  if (!(target instanceof HTMLButtonElement)) return;
  const clip = await (await fetch(`${posts.dataset.sample}`)).blob();
  document.querySelector('cld-uploader')?.addFiles([new File([clip], target.value, { type: clip.type })]);
});

/** @type {(publicId: string, label: string) => HTMLElement} */
function postOf(publicId, label) {
  const video = document.createElement('cld-video');
  Object.assign(video, { publicId, type: 'authenticated', label, controls: true });
  const moderation = document.createElement('cld-moderation');
  moderation.append(video);
  const caption = document.createElement('figcaption');
  caption.textContent = label;
  moderation.addEventListener('cld-status', ({ detail }) => {
    caption.textContent = `${label}: ${detail.status}`;
  });
  const post = document.createElement('figure');
  post.append(moderation, caption);
  return post;
}

document.addEventListener('cld-upload-success', ({ detail: { item, result } }) => {
  posts.prepend(postOf(result.public_id, item.name));
});

/** @type {{ publicId: string, version: number }[]} */
const earlier = await (await fetch('/api/posts')).json();
// A version is the time of the upload, in seconds.
posts.append(...earlier.map(({ publicId, version }) => postOf(publicId, new Date(version * 1000).toLocaleString())));
