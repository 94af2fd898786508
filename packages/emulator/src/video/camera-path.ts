import { findFocus, parseGravity } from '../image/gravity.js';
import type { Point } from '../image/raster.js';
import type { Stage } from '../image/stage.js';
import { badRequest } from '../refusal.js';
import { namedOptions, numberWithin } from './effect-options.js';

/** A zoom, and the point that it centres on, from 0 to 1 across and down the image. */
export interface Shot extends Point {
  zoom: number;
}

/** The options of `e_zoompan`, checked. */
export interface CameraPath {
  from: Shot;
  to: Shot;
  duration: number;
  fps: number;
}

const WHOLE: Shot = { zoom: 1, x: 0.5, y: 0.5 };

/** Splits at the semicolons outside parentheses. None of these options can be given by position. */
function optionsIn(text: string | undefined): string[] {
  const options = text ? text.split(/;(?![^(]*\))/) : [];
  const bare = options.find((option) => !option.includes('_'));
  if (bare !== undefined) throw badRequest(`Invalid option ${bare} in e_zoompan: write name_value`);
  return options;
}

function presetShots(mode: string, zoom: number): [Shot, Shot] {
  const centre = { ...WHOLE, zoom };
  const left = { ...centre, x: 0 };
  const right = { ...centre, x: 1 };
  const presets = new Map(
    Object.entries<[Shot, Shot]>({
      ztc: [WHOLE, centre],
      ztl: [WHOLE, left],
      ztr: [WHOLE, right],
      ofc: [centre, WHOLE],
      ofl: [left, WHOLE],
      ofr: [right, WHOLE],
      plr: [left, right],
      prl: [right, left],
    }),
  );
  const shots = presets.get(mode);
  if (!shots) throw badRequest(`The mode of e_zoompan must be one of ${[...presets.keys()].join(', ')}, not ${mode}`);
  return shots;
}

async function customShot(stage: Stage, text: string | undefined): Promise<Shot> {
  if (text === undefined) return WHOLE;
  const inner = /^\((.*)\)$/.exec(text)?.[1];
  if (inner === undefined) throw badRequest(`from_ and to_ of e_zoompan take options in parentheses, not ${text}`);
  const { zoom = '1', ...params } = namedOptions('zoompan', optionsIn(inner), ['g', 'zoom', 'x', 'y']);
  const values = stage.read({ params, flags: [], variables: [] });
  const { width, height } = stage.picture;
  const gravity = parseGravity(values);
  let anchor: Point = gravity.kind === 'compass' ? gravity.anchor : WHOLE;
  if (gravity.kind === 'auto' || gravity.kind === 'face') {
    stage.approximate();
    const focus = await findFocus(stage.picture);
    anchor = { x: focus.x / width, y: focus.y / height };
  }
  return {
    zoom: numberWithin('zoom of e_zoompan', zoom, 1, 8),
    x: (values.pixels('x', width) ?? anchor.x * width) / width,
    y: (values.pixels('y', height) ?? anchor.y * height) / height,
  };
}

/** Reads what follows `e_zoompan:`, for the picture on the stage. */
export async function readCameraPath(stage: Stage, text: string): Promise<CameraPath> {
  const given = namedOptions('zoompan', optionsIn(text), ['mode', 'maxzoom', 'from', 'to', 'du', 'fps']);
  const isCustom = (given.from ?? given.to) !== undefined;
  if (isCustom && (given.mode ?? given.maxzoom) !== undefined) {
    throw badRequest('e_zoompan takes either mode and maxzoom, or from and to');
  }
  const [from, to] = isCustom
    ? [await customShot(stage, given.from), await customShot(stage, given.to)]
    : presetShots(given.mode ?? 'ztc', numberWithin('maxzoom of e_zoompan', given.maxzoom ?? '1.4', 1.1, 8));
  const duration = numberWithin('du of e_zoompan', given.du ?? '4', 1, 30);
  return { from, to, duration, fps: numberWithin('fps of e_zoompan', given.fps ?? '25', 5, 60) };
}
