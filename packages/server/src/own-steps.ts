// Tells the steps that a page's author wrote from those that the elements add by themselves.
import {
  defaultWidths,
  ladder,
  limitBeforePadding,
  parametersOf,
  placeholders,
  slideShapes,
  toRatio,
  usualSpelling,
  waveformStep,
  type ParsedUrl,
  type Widths,
} from '@cld-elements/core';

/** The settings of the site, which decide what its elements add. */
export interface SitePolicy {
  /** The site's `image-widths`, in place of the default ones. */
  imageWidths?: Widths;
  /** The site's `video-widths`, in place of the default ones. */
  videoWidths?: Widths;
  /** The site's `quality`, or a list of all that it uses. `auto` passes too. */
  quality?: string | number | readonly (string | number)[];
  /** For an account with strict transformations: the server signs for uploaded assets too. */
  strictTransformations?: boolean;
}

const stillExtensions = new Set(['jpg', 'jpeg', 'png', 'gif', 'webp', 'avif']);

/** The widths that a policy allows for a URL. */
export function widthsFor({ resourceType, extension }: ParsedUrl, policy: SitePolicy): number[] {
  const isVideo = resourceType === 'video' && !stillExtensions.has(extension);
  return ladder((isVideo ? policy.videoWidths : policy.imageWidths) ?? defaultWidths);
}

const qualitiesOf = ({ quality = [] }: SitePolicy): string[] => ['auto', quality].flat().map(String);

/** Throws for settings that could only fail later. */
export function checkSitePolicy(option: string, policy: SitePolicy = {}): void {
  for (const name of ['imageWidths', 'videoWidths'] as const) {
    try {
      ladder(policy[name]);
    } catch (cause) {
      throw new Error(`${option}.${name}: ${(cause as Error).message}`, { cause });
    }
  }
  const bad = qualitiesOf(policy).find((quality) => !/^[\w:]+$/.test(quality));
  if (bad !== undefined) throw new Error(`${option}.quality takes values such as auto:eco or 70; not "${bad}".`);
}

const optional = (step: string): string => `((${step})(/|$))?`;
const ending = (steps: string): RegExp => new RegExp(`(^|/)${steps}$`);

const autoFormat = 'f_auto(:video|:animated)?';
/** A stream, one of its few renditions, the scrubber's thumbnails, or a waveform. */
const ofVideo = `sp_auto(/pg_([1-9]|1\\d))?|fl_sprite|${waveformStep}`;
/** A gallery's tile, and the preview of an uploader's starting value. */
const squares = 'ar_1:1,c_fill,g_auto|c_fill,h_96,w_96';
const pdfPage = /^(dn_(1[6-9]|2\d|30)0,)?pg_[1-9]\d{0,3}(\/|$)/;

/** The elements limit a picture before they pad it. That step follows from the shape, so a policy need not name it. */
function withoutPaddingLimits(components: readonly string[]): string[] {
  return components.filter((component, index) => {
    const { c: crop = '', ar: shape } = parametersOf(components[index + 1] ?? '');
    return !(shape && crop.endsWith('pad') && component === limitBeforePadding(toRatio(shape)));
  });
}

/** What the author's steps may be, most likely first. An author may have written a step that the elements also add. */
export function ownStepsOf(url: ParsedUrl, policy: SitePolicy): string[] {
  const chain = withoutPaddingLimits(url.transformation).join('/');
  const widths = widthsFor(url, policy);
  const limits = `c_limit,w_(${widths.join('|')})`;
  const output = (formats: string): string => `${optional(formats)}(q_(${qualitiesOf(policy).join('|')}))?`;

  /** A poster's frame, a crop, and then a placeholder, something of a video's, or a size with format and quality. */
  function standard(crops: string, sizes: string, formats: string): RegExp {
    const endings = [...Object.values(placeholders), ofVideo, optional(sizes) + output(formats)].join('|');
    return ending(`${optional('so_50p')}${optional(crops)}(${endings})`);
  }

  const readings = [
    chain.replace(standard('ar_16:9,c_fill', limits, autoFormat), ''),
    chain.replace(ending(output(autoFormat)), ''),
  ];
  if (!policy.strictTransformations) return readings;
  // Such an account refuses whatever is not signed, so all that the elements ask for of their own accord must pass.
  const slides = widths.flatMap((width) =>
    slideShapes.map((shape) => `c_limit,h_${Math.ceil(width / shape)},w_${width}`),
  );
  const widest = standard(`ar_16:9,c_fill|${squares}`, [limits, ...slides].join('|'), `${autoFormat}|f_jpg|f_png`);
  return [chain.replace(widest, '').replace(pdfPage, ''), ...readings];
}

const shapeParameter = /(?<=(?:^|[/,])ar_)[\d.:]+(?=$|[/,])/g;

/** Steps with each shape in the one spelling that the elements use. */
export const withUsualShapes = (steps: string): string => steps.replace(shapeParameter, usualSpelling);

const multiples = [2, 3, 4, 5, 6, 7, 8, 9, 10];

/** The steps, and then the same with their last shape as an author may have spelled it: `1.5` or `6:4` for `3:2`. */
export function spellingsOf(steps: string): string[] {
  const found = [...steps.matchAll(shapeParameter)].at(-1);
  const [across = NaN, down = NaN] = found?.[0].split(':').map(Number) ?? [];
  if (!found || !down) return [steps];
  const ratio = across / down;
  const decimals = [...new Set([`${ratio}`, ratio.toFixed(1), ratio.toFixed(2)])];
  const pairs = multiples.map((by) => `${across * by}:${down * by}`);
  const shapes = [...decimals, ...decimals.map((decimal) => `${decimal}:1`), ...pairs];
  const respelled = (shape: string): string =>
    steps.slice(0, found.index) + shape + steps.slice(found.index + found[0].length);
  return [steps, ...shapes.filter((shape) => usualSpelling(shape) === found[0]).map(respelled)];
}
