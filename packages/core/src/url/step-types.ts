type Value = string | number | null | undefined;

/** One step of a transformation, with parameters by name. */
export interface StepObject {
  /** Pixels, a fraction such as `0.5` or `'1.0'`, or an expression such as `'iw_div_2'`. */
  width?: Value;
  height?: Value;
  /** `1.5`, `'16:9'` or `'16/9'`. */
  aspectRatio?: Value;
  crop?: Value;
  gravity?: Value;
  zoom?: Value;
  x?: Value;
  y?: Value;
  dpr?: Value;
  /** A name with its arguments, such as `'blur:300'`. */
  effect?: Value;
  radius?: Value;
  angle?: Value;
  /** Such as `'4px solid #f00'`. */
  border?: Value;
  background?: Value;
  color?: Value;
  opacity?: Value;
  flags?: Value | readonly string[];
  format?: Value;
  quality?: Value;
  /** A named transformation of the account. */
  named?: Value;
  page?: Value;
  density?: Value;
  /** The public ID, with an extension, of an image to deliver when the asset is missing. */
  defaultImage?: Value;
  /** Seconds, or a share of the video such as `'25%'`. */
  startOffset?: Value;
  endOffset?: Value;
  duration?: Value;
  videoCodec?: Value;
  audioCodec?: Value;
  bitRate?: Value;
  fps?: Value;
  streamingProfile?: Value;

  /** A layer on top: a public ID, `video:` and a public ID, or the URL of a remote image. */
  overlay?: string | null;
  /** A layer beneath, named like `overlay`. */
  underlay?: string | null;
  /** A text layer. It renders as typed; empty text makes no step. */
  text?: string | null;
  /** Arial by default. */
  fontFamily?: Value;
  /** 40 by default. */
  fontSize?: Value;
  fontWeight?: Value;
  /** Further style keywords, such as `'italic center'`. */
  fontStyle?: Value;

  /** Applies this step only when the condition holds, such as `'w > 500 && ar < 1'`. */
  if?: string | null;
  /** What to apply when `if` does not hold. */
  else?: Steps;
  /** Numbers, expressions, or text between exclamation marks, by name. Later steps use them as `$name`. */
  variables?: Readonly<Record<string, string | number>>;
  /** What transforms this step's layer. Without a layer, these follow the step, under its condition. */
  steps?: Steps;
  /** URL syntax that joins this step. */
  raw?: string | null;

  /** Any other parameter, by its URL name: `{ ki: 2 }` gives `ki_2`. */
  [urlName: string]: unknown;
}

/** An action or a `Transformation` of `@cloudinary/url-gen`. */
export type UrlGenStep = { toString(): string } & ({ addQualifier: unknown } | { addAction: unknown });

/** URL syntax, named parameters or url-gen actions, alone or in a list. Empty values are skipped. */
export type Steps = string | StepObject | UrlGenStep | false | null | undefined | readonly Steps[];
