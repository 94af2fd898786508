const posts = /** @type {HTMLElement} */ (document.querySelector('#posts'));

document.querySelector('.samples')?.addEventListener('click', async ({ target }) => {
  if (!(target instanceof HTMLButtonElement)) return;
  const clip = await (await fetch(`${posts.dataset.sample}`)).blob();
  document.querySelector('cld-uploader')?.addFiles([new File([clip], target.value, { type: clip.type })]);
});

document.addEventListener('cld-upload-success', ({ detail: { item, result } }) => {
  const video = document.createElement('cld-video');
  Object.assign(video, { publicId: result.public_id, type: result.type, label: item.name, controls: true });
  const post = document.createElement('cld-moderation');
  post.append(video);
  posts.prepend(post);
});
