import { parseOptionColor, toHex, type Color } from '../image/color.js';

/** A colour in ffmpeg's syntax. */
export const paintOf = (color: Color): string => `0x${toHex(color).slice(1)}`;

/** Reads a colour as `b_` and `co_` write it, or as the bare hex digits of an effect's option. */
export const parsePaint = async (text: string): Promise<string> => paintOf(await parseOptionColor(text));
