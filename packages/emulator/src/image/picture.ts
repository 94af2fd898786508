import sharp, { type Sharp } from 'sharp';
import { badRequest, messageOf } from '../refusal.js';
import {
  assertAffordable,
  clamp,
  toRaster,
  toSharp,
  wholePixels,
  type Raster,
  type Region,
  type Size,
} from './raster.js';

type Source = Size &
  (
    | { kind: 'encoded'; bytes: Buffer; page: number; scalable: boolean }
    | { kind: 'raster'; raster: Raster }
    | { kind: 'traced'; shapes: string }
  );

/** The nearest whole-pixel rectangle that lies inside `bounds`. */
function snapped(region: Region, bounds: Size): Size & { left: number; top: number } {
  const size = wholePixels(region);
  const width = Math.min(size.width, bounds.width);
  const height = Math.min(size.height, bounds.height);
  const left = clamp(Math.round(region.x), 0, bounds.width - width);
  return { left, top: clamp(Math.round(region.y), 0, bounds.height - height), width, height };
}

/**
 * An image between two steps: a region of a source, shown at a size. Crops and resizes only move that window, so a
 * chain of them costs one resampling, and a large JPEG is decoded at a fraction of its size.
 */
export class Picture implements Size {
  readonly width: number;
  readonly height: number;
  #pixels?: Promise<Raster>;

  private constructor(
    private readonly source: Source,
    private readonly window: Region = { x: 0, y: 0, width: source.width, height: source.height },
    size: Size = source,
  ) {
    this.width = size.width;
    this.height = size.height;
  }

  /** `size` is as displayed, after EXIF orientation. `page` counts from 0. */
  static encoded(bytes: Buffer, { width, height }: Size, page: number, scalable: boolean): Picture {
    return new Picture({ kind: 'encoded', bytes, page, scalable, width, height });
  }

  static of(raster: Raster): Picture {
    return new Picture({ kind: 'raster', raster, width: raster.width, height: raster.height });
  }

  /** SVG shapes drawn on a canvas of the given size. */
  static traced(shapes: string, { width, height }: Size): Picture {
    return new Picture({ kind: 'traced', shapes, width, height });
  }

  static blank(size: Size): Picture {
    return Picture.traced('', size);
  }

  /** Source pixels for each pixel shown: above 1 when there is detail to spare. */
  get density(): number {
    return Math.min(this.window.width / this.width, this.window.height / this.height);
  }

  cropped(region: Region): Picture {
    const across = this.window.width / this.width;
    const down = this.window.height / this.height;
    const x = this.window.x + region.x * across;
    const y = this.window.y + region.y * down;
    return new Picture(this.source, { x, y, width: region.width * across, height: region.height * down }, region);
  }

  /** Draws on all the detail of the source, including what an earlier reduction would have lost. */
  shownAt(size: Size): Picture {
    return new Picture(this.source, this.window, size);
  }

  /** Resizes as a step of its own: enlarging after reducing does not bring the detail back. */
  async resized(size: Size): Promise<Picture> {
    const regrows = (side: keyof Size): boolean => size[side] > this[side] && this.window[side] > this[side];
    const isLossy = this.source.kind !== 'traced' && (regrows('width') || regrows('height'));
    return (isLossy ? Picture.of(await this.pixels()) : this).shownAt(size);
  }

  /** The SVG document, while the picture is still made of traced shapes. */
  svg(): string | undefined {
    if (this.source.kind !== 'traced') return undefined;
    const { x, y, width, height } = this.window;
    const viewBox = [x, y, width, height].map((value) => Number(value.toFixed(2))).join(' ');
    const frame = `width="${this.width}" height="${this.height}" viewBox="${viewBox}" preserveAspectRatio="none"`;
    return `<svg xmlns="http://www.w3.org/2000/svg" ${frame}>${this.source.shapes}</svg>`;
  }

  /** The pixels are shared: copy them before changing them. */
  pixels(): Promise<Raster> {
    assertAffordable(this);
    this.#pixels ??= this.#decode();
    return this.#pixels;
  }

  async #decode(): Promise<Raster> {
    const { source, window } = this;
    if (source.kind === 'traced') return toRaster(sharp(Buffer.from(this.svg() ?? ''), { unlimited: true }));
    if (source.kind === 'raster') {
      const isWhole = [window, this].every(({ width, height }) => width === source.width && height === source.height);
      return isWhole ? source.raster : toRaster(this.#frame(toSharp(source.raster), { resizeFirst: false }));
    }
    try {
      const image = sharp(source.bytes, { page: source.page, autoOrient: true, failOn: 'error' });
      return await toRaster(this.#frame(image, { resizeFirst: source.scalable || this.density >= 2 }));
    } catch (error) {
      throw badRequest(`Invalid image file: ${messageOf(error)}`);
    }
  }

  /** sharp scales while decoding only when the resize comes first; cropping first is exact to the pixel. */
  #frame(image: Sharp, { resizeFirst }: { resizeFirst: boolean }): Sharp {
    const { source, window, width, height } = this;
    const across = width / window.width;
    const down = height / window.height;
    const whole = wholePixels({ width: source.width * across, height: source.height * down });
    // librsvg cannot draw on a canvas above 32,767 pixels a side.
    if (!resizeFirst || Math.max(whole.width, whole.height) > 32_000) {
      return image.extract(snapped(window, source)).resize(width, height, { fit: 'fill' });
    }
    return image
      .resize({ ...whole, fit: 'fill' })
      .extract(snapped({ x: window.x * across, y: window.y * down, width, height }, whole));
  }
}
