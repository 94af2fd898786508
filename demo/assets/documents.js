const field = /** @type {HTMLInputElement} */ (document.querySelector('#watermark'));

field.addEventListener('input', () => document.querySelector('cld-pdf-viewer')?.setAttribute('watermark', field.value));
