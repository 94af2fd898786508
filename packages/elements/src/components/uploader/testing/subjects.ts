import { addFault } from '../../../testing/cloud.js';
import { uploaderStrings } from '../strings.js';

export const subjects = {
  'cld-uploader': {
    properties: () => ({ uploadPreset: 'demo', multiple: true, value: ['wide'] }),
    breaks: (element) => (element.uploadPreset = 'missing'),
    provoke: (element) => void element.addFiles([new File(['text'], 'notes.txt')]),
    busy: () => addFault({ match: '/auto/upload', stall: true }),
    strings: uploaderStrings,
    nativeEvents: /^(cld(-[a-z]+)+|input|change)$/,
  },
};
