import { unique } from '../../../testing/cloud.js';
import { thumbnailStrings } from '../strings.js';

export const subjects = {
  'cld-thumbnail': {
    properties: () => ({ publicId: 'small', version: unique(), headline: 'Hello' }),
    loads: true,
    breaks: (element) => (element.fontSize = 0),
    strings: thumbnailStrings,
  },
};
