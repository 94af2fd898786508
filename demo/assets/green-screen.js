// Gives a link to the recording once it is uploaded.
document.querySelector('cld-chroma-key')?.addEventListener('cld-upload-success', ({ detail: { item, result } }) => {
  const card = document.createElement('cld-file-link');
  Object.assign(card, { asset: result, filename: item.name, shareUrl: result.secure_url });
  document.querySelector('#result')?.replaceChildren(card);
});
