import { transcriptStrings } from '../strings.js';

function speaking() {
  const video = document.createElement('video');
  video.addTextTrack('captions', 'English', 'en').addCue(new VTTCue(0, 5, 'Hello'));
  return video;
}

export const subjects = {
  'cld-transcript': {
    properties: () => ({ player: speaking() }),
    breaks: (element) => Object.assign(element, { player: null, for: 'missing' }),
    keys: { cue: ['ArrowDown', 'End'] },
    strings: transcriptStrings,
  },
};
