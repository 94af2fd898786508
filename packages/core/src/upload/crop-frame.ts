// Where a picture and the part to keep lie on a cropper's stage. The part is always within both.
import { clamp } from '../clamp.js';

export interface Extent {
  width: number;
  height: number;
}

export interface Rectangle extends Extent {
  x: number;
  y: number;
}

export interface CropFrame {
  stage: Extent;
  picture: Rectangle;
  part: Rectangle;
  /** The shape that the part must keep, as width over height. */
  ratio?: number;
}

/** Room around the picture, for the handles of a part that is all of it. */
const margin = 14;
const smallestPart = 24;

function fitted(ratio: number, { x, y, width, height }: Rectangle): Rectangle {
  const across = Math.min(width, height * ratio);
  const down = across / ratio;
  return { x: x + (width - across) / 2, y: y + (height - down) / 2, width: across, height: down };
}

const roomOn = ({ width, height }: Extent): Rectangle => ({
  x: margin,
  y: margin,
  width: Math.max(1, width - 2 * margin),
  height: Math.max(1, height - 2 * margin),
});

function overlapOf(one: Rectangle, other: Rectangle): Rectangle {
  const x = Math.max(one.x, other.x);
  const y = Math.max(one.y, other.y);
  const width = Math.min(one.x + one.width, other.x + other.width) - x;
  return { x, y, width, height: Math.min(one.y + one.height, other.y + other.height) - y };
}

/** The whole picture, and the largest part that has the shape. */
export function openFrame(stage: Extent, size: Extent, ratio?: number): CropFrame {
  const picture = fitted(size.width / size.height, roomOn(stage));
  return { stage, picture, part: ratio ? fitted(ratio, picture) : picture, ratio };
}

/** The frame with the part that is wanted, or as near to that as there is room for. */
export function withPart(frame: CropFrame, wanted: Rectangle): CropFrame {
  const room = overlapOf(frame.picture, roomOn(frame.stage));
  const { ratio } = frame;
  const widest = ratio ? Math.min(room.width, room.height * ratio) : room.width;
  const width = Math.min(widest, Math.max(smallestPart, wanted.width));
  const height = ratio ? width / ratio : Math.min(room.height, Math.max(smallestPart, wanted.height));
  const x = clamp(wanted.x, room.x, room.x + room.width - width);
  return { ...frame, part: { x, y: clamp(wanted.y, room.y, room.y + room.height - height), width, height } };
}

/** As `withPart`, for a side that is dragged. It stops at the edge, and does not push the opposite side away. */
export function withResizedPart(frame: CropFrame, wanted: Rectangle): CropFrame {
  const inside = overlapOf(wanted, overlapOf(frame.picture, roomOn(frame.stage)));
  const isCut = inside.width < wanted.width - 0.5 || inside.height < wanted.height - 0.5;
  if (Math.min(inside.width, inside.height) < smallestPart || (frame.ratio && isCut)) return frame;
  return withPart(frame, inside);
}

/** Moves the picture under the part. */
export function panned(frame: CropFrame, right: number, down: number): CropFrame {
  const { picture, part } = frame;
  const x = clamp(picture.x + right, part.x + part.width - picture.width, part.x);
  const y = clamp(picture.y + down, part.y + part.height - picture.height, part.y);
  return { ...frame, picture: { ...picture, x, y } };
}

/** 1 is the size at which all of the picture shows. */
export function zoomOf({ stage, picture }: CropFrame): number {
  return picture.width / fitted(picture.width / picture.height, roomOn(stage)).width;
}

/** Scales the picture about the middle of the part. */
export function zoomed(frame: CropFrame, zoom: number): CropFrame {
  const { picture, part, stage } = frame;
  const factor = zoom / zoomOf(frame);
  const room = roomOn(stage);
  /** One that is smaller than the stage stands in its middle, and a larger one leaves no gap. */
  function place(at: 'x' | 'y', side: 'width' | 'height'): number {
    const middle = part[at] + part[side] / 2;
    const spare = room[side] - picture[side] * factor;
    if (spare >= 0) return room[at] + spare / 2;
    return clamp(middle - (middle - picture[at]) * factor, room[at] + spare, room[at]);
  }
  const scaled = {
    x: place('x', 'width'),
    y: place('y', 'height'),
    width: picture.width * factor,
    height: picture.height * factor,
  };
  return withPart({ ...frame, picture: scaled }, part);
}

/** The part in the picture's own pixels. */
export function pixelsOfPart({ picture, part, ratio }: CropFrame, size: Extent): Rectangle {
  const scale = size.width / picture.width;
  const width = clamp(Math.round(part.width * scale), 1, size.width);
  const height = clamp(Math.round(ratio ? width / ratio : part.height * scale), 1, size.height);
  const x = clamp(Math.round((part.x - picture.x) * scale), 0, size.width - width);
  return { x, y: clamp(Math.round((part.y - picture.y) * scale), 0, size.height - height), width, height };
}

/** The same part of the picture on a stage of another size, with all of the picture showing. */
export function onStage(frame: CropFrame, stage: Extent): CropFrame {
  const { picture, part, ratio } = frame;
  const fresh = openFrame(stage, picture, ratio);
  const scale = fresh.picture.width / picture.width;
  const x = fresh.picture.x + (part.x - picture.x) * scale;
  const y = fresh.picture.y + (part.y - picture.y) * scale;
  return withPart(fresh, { x, y, width: part.width * scale, height: part.height * scale });
}
