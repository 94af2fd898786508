/** Downloads a picture to look at its pixels. Positions are fractions of its size. */
export async function picture(url) {
  const image = Object.assign(new Image(), { crossOrigin: 'anonymous', src: url });
  await image.decode();
  return pixelsOf(image, image.naturalWidth, image.naturalHeight);
}

export function pixelsOf(source, width, height) {
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  context.drawImage(source, 0, 0, width, height);
  const rgba = (x, y) => [...context.getImageData(Math.floor(x * width), Math.floor(y * height), 1, 1).data];
  return { width, height, rgba, color: (x, y) => nameOf(rgba(x, y)) };
}

const names = ['black', 'blue', 'green', 'cyan', 'red', 'magenta', 'yellow', 'white'];

const nameOf = ([red, green, blue, alpha]) =>
  alpha < 128 ? 'clear' : names[(red > 127 ? 4 : 0) + (green > 127 ? 2 : 0) + (blue > 127 ? 1 : 0)];
