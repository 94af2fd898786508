/** @type {(id: string, name: string) => HTMLElement} */
function cardFor(id, name) {
  const card = document.createElement('cld-file-link');
  const shareUrl = `/share?${new URLSearchParams({ id, name })}`;
  return Object.assign(card, { publicId: id, resourceType: 'raw', filename: name, shareUrl });
}

document.querySelector('#outgoing')?.addEventListener('cld-upload-success', (event) => {
  const { item, result } = /** @type {HTMLElementEventMap['cld-upload-success']} */ (event).detail;
  document.querySelector('#links')?.prepend(cardFor(result.public_id, item.name));
});

const query = new URLSearchParams(location.search);
const id = query.get('id');
if (id) {
  document.querySelector('#received div')?.append(cardFor(id, query.get('name') ?? ''));
  document.querySelector('#received')?.removeAttribute('hidden');
}
