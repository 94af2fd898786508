/** Resolves to the next file that the page saves, which is kept from reaching the disk. */
export function nextDownload(): Promise<File> {
  const { click } = HTMLAnchorElement.prototype;
  return new Promise((resolve) => {
    HTMLAnchorElement.prototype.click = async function () {
      HTMLAnchorElement.prototype.click = click;
      const blob = await (await fetch(this.href)).blob();
      resolve(new File([blob], this.download, { type: blob.type }));
    };
  });
}

/** The button with this name in an element's shadow root. */
export const buttonOf = (element, name) =>
  [...element.shadowRoot.querySelectorAll('button')].find(
    (button) => (button.ariaLabel ?? button.textContent.trim()) === name,
  );
