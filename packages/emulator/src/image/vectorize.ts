import { badRequest } from '../refusal.js';
import { NUMBER } from '../transformation/expression.js';
import { toHex } from './color.js';
import { choosePalette, type Swatch } from './palette.js';
import { Picture } from './picture.js';
import { isOpaque, within } from './raster.js';
import { trace, type Segment } from './tracer.js';

const MAX_SIDE = 1000;

/** In positional order. */
const OPTIONS = [
  { name: 'colors', min: 2, max: 30 },
  { name: 'detail', min: 0, max: 1000 },
  { name: 'despeckle', min: 0, max: 100 },
  { name: 'paths', min: 0, max: 100 },
  { name: 'corners', min: 0, max: 100 },
] as const;

type Options = Partial<Record<(typeof OPTIONS)[number]['name'], string>>;

function parseOptions(words: string[]): Options {
  const options: Options = {};
  const rest = [...words];
  for (let position = 0; rest.length > 0; position++) {
    const isNamed = !NUMBER.test(rest[0] ?? '');
    const name = isNamed ? rest.shift() : OPTIONS[position]?.name;
    const option = OPTIONS.find((candidate) => candidate.name === name);
    const value = rest.shift() ?? '';
    if (!option) throw badRequest(`Invalid e_vectorize option: ${name ?? value}`);
    if (!NUMBER.test(value) || Number(value) < option.min || Number(value) > option.max) {
      throw badRequest(`Invalid e_vectorize ${option.name}: "${value}" is not from ${option.min} to ${option.max}`);
    }
    options[option.name] = value;
  }
  return options;
}

const short = (...numbers: number[]): string => numbers.map((value) => Number(value.toFixed(1))).join(' ');

function outline(segments: Segment[]): string {
  const [start] = segments;
  const strokes = segments.map(({ x1, y1, x2, y2, x3, y3 }) =>
    x3 === undefined || y3 === undefined
      ? `l${short(x2 - x1, y2 - y1)}`
      : `q${short(x2 - x1, y2 - y1, x3 - x1, y3 - y1)}`,
  );
  return start ? `M${short(start.x1, start.y1)}${strokes.join('').replaceAll(' -', '-')}z` : '';
}

/** The stroke closes the hairline gaps between shapes that were fitted one by one. */
function paint({ a, ...rgb }: Swatch): string {
  const color = toHex({ ...rgb, alpha: 1 });
  return `fill="${color}" stroke="${color}"${a < 250 ? ` opacity="${(a / 255).toFixed(2)}"` : ''}`;
}

/** Traces the picture into flat shapes. `words` are the colon-separated options of `e_vectorize`. */
export async function vectorize(picture: Picture, words: string[]): Promise<Picture> {
  const { colors = '10', detail = '300', despeckle = '2', paths = '100', corners = '25' } = parseOptions(words);
  const input = within(picture, MAX_SIDE);
  const side = Number(detail) <= 1 ? Number(detail) * Math.max(input.width, input.height) : Number(detail);
  const raster = await picture.shownAt(within(input, Math.max(side, 4))).pixels();
  const speckle = despeckle.includes('.') && Number(despeckle) <= 1 ? Number(despeckle) * 100 : Number(despeckle);
  // Fewer paths allow a looser fit. Sharper corners favour lines over curves.
  const tolerance = 1 + (100 - Number(paths)) / 12;
  const angularity = Number(corners) / 100;
  const pal = choosePalette(raster, Number(colors));
  const { palette, layers } = await trace(raster, {
    pal,
    colorquantcycles: 2,
    pathomit: Math.round(speckle * 4),
    ltres: tolerance * (0.2 + angularity * 2),
    qtres: tolerance * (1.001 - angularity) * 1.5,
    rightangleenhance: angularity > 0,
  });

  const shapes = palette.map((swatch, index) => {
    const path = (layers[index] ?? []).map(({ segments }) => outline(segments)).join('');
    return path && swatch.a > 8 ? `<path ${paint(swatch)} d="${path}"/>` : '';
  });
  // Dropped speckles would otherwise be holes.
  const [commonest] = palette;
  const ground =
    commonest && isOpaque(raster) ? `<path ${paint(commonest)} d="M0 0H${raster.width}V${raster.height}H0z"/>` : '';
  const drawing = `<g fill-rule="evenodd" stroke-linejoin="round">${ground}${shapes.join('')}</g>`;
  return Picture.traced(drawing, raster).shownAt(picture);
}
