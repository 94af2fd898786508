const form = /** @type {HTMLFormElement} */ (document.querySelector('#listing'));

form.addEventListener('submit', (event) => {
  event.preventDefault();
  form.querySelector('output')?.replaceChildren(`Submitted: ${JSON.stringify(Object.fromEntries(new FormData(form)))}`);
});
