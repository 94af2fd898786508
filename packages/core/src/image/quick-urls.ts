import { splitSyntax } from '../url/syntax.js';
import { frameOf, sizingOf, type ImagePlan } from './image-plan.js';

/** The sizing steps of each frame at each width, with a slash after them. A page has few frames. */
const sizings = new Map<string, Map<number | undefined, string>>();
const mostFrames = 200;

function sizingsFor({ options }: ImagePlan): (width?: number) => string {
  const { width, height, aspectRatio, crop, gravity, background } = options;
  const key = JSON.stringify([width, height, aspectRatio, crop, gravity, background]);
  if (sizings.size > mostFrames) sizings.clear();
  const known = sizings.get(key) ?? new Map<number | undefined, string>();
  sizings.set(key, known);
  return (at) => {
    if (!known.has(at)) known.set(at, [...splitSyntax(sizingOf(frameOf(options), at)), ''].join('/'));
    return known.get(at) as string;
  };
}

/**
 * The same plan, for a server that needs every width of many pictures. The URLs of one picture differ only in their
 * sizing, so it builds one and puts each other sizing in its place. That is ten times as fast.
 */
export function withQuickUrls(plan: ImagePlan): ImagePlan {
  const { widths, options } = plan;
  // A signature covers the sizing too.
  if (widths.length < 2 || options.sign) return plan;
  const sizingAt = sizingsFor(plan);
  const pieces = plan.url(widths[0]).split(`/${sizingAt(widths[0])}`);
  if (pieces.length !== 2) return plan;
  // Where steps give the picture's size, its greatest width has no limit.
  const unlimited = options.src || options.asset || splitSyntax(options.transformation)[0] ? widths.at(-1) : NaN;
  return {
    ...plan,
    url: (width, sizing) =>
      sizing === undefined && width !== unlimited ? pieces.join(`/${sizingAt(width)}`) : plan.url(width, sizing),
  };
}
