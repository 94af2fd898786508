document.querySelector('[name=cycle]')?.addEventListener('change', ({ target }) => {
  document.querySelector('cld-usage')?.setAttribute('cycle-start', /** @type {HTMLSelectElement} */ (target).value);
});
