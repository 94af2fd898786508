import { addFault, unique } from '../../../testing/cloud.js';
import { pdfBuilderStrings } from '../strings.js';

export const subjects = {
  'cld-pdf-builder': {
    properties: () => ({ items: ['small'], uploadPreset: 'demo' }),
    breaks: (element) => (element.items = ['missing']),
    busy: (element) => addFault({ match: (element.items = [`slow${unique()}`])[0], stall: true }),
    strings: pdfBuilderStrings,
  },
};
