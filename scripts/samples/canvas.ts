/** A seeded source of numbers from 0 to 1, so that the samples are the same everywhere. */
export function seeded(seed: number): () => number {
  let state = seed * 7919 + 104729;
  return () => {
    state = (state * 48271) % 0x7fffffff;
    return state / 0x7fffffff;
  };
}

export const times = (count: number, draw: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => draw(index)).join('');

/** The colour `share` of the way from one `#rrggbb` to another. */
export function mix(from: string, to: string, share: number): string {
  const channel = (color: string, at: number): number => parseInt(color.slice(at, at + 2), 16);
  const channels = [1, 3, 5].map((at) => Math.round(channel(from, at) * (1 - share) + channel(to, at) * share));
  return '#' + channels.map((value) => value.toString(16).padStart(2, '0')).join('');
}

/** An SVG in the making, which keeps the gradients that its shapes refer to. */
export class Canvas {
  readonly #definitions: string[] = [];

  constructor(
    readonly width: number,
    readonly height: number,
  ) {}

  #gradient(tag: string, attributes: string, colors: string[]): string {
    const id = `g${this.#definitions.length}`;
    const stops = colors.map((color, index) => `<stop offset="${index / (colors.length - 1)}" stop-color="${color}"/>`);
    this.#definitions.push(`<${tag} id="${id}" ${attributes}>${stops.join('')}</${tag}>`);
    return `url(#${id})`;
  }

  down(...colors: string[]): string {
    return this.#gradient('linearGradient', 'x2="0" y2="1"', colors);
  }

  across(...colors: string[]): string {
    return this.#gradient('linearGradient', '', colors);
  }

  /** A soft patch of light or shade. */
  glow(x: number, y: number, width: number, height: number, color: string, strength = 1): string {
    const fill = this.#gradient(
      'radialGradient',
      '',
      ['ff', 'a0', '48', '16', '00'].map((alpha) => color + alpha),
    );
    return `<ellipse cx="${x}" cy="${y}" rx="${width}" ry="${height}" fill="${fill}" opacity="${strength}"/>`;
  }

  band(top: number, bottom: number, fill: string): string {
    return `<rect y="${top}" width="${this.width}" height="${bottom - top}" fill="${fill}"/>`;
  }

  toSvg(shapes: string): string {
    const size = `width="${this.width}" height="${this.height}"`;
    return `<svg xmlns="http://www.w3.org/2000/svg" ${size}><defs>${this.#definitions.join('')}</defs>${shapes}</svg>`;
  }
}
