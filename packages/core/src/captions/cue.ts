/** Where a cue lies in the picture, under the names of `VTTCue`. */
export interface CuePlace {
  line?: number | 'auto';
  snapToLines?: boolean;
  lineAlign?: string;
  position?: number | 'auto';
  positionAlign?: string;
  size?: number;
  align?: string;
  vertical?: string;
}

export interface Cue {
  id?: string;
  /** In seconds. */
  start: number;
  end: number;
  /** WebVTT markup. */
  text: string;
  place?: CuePlace;
}
