import { addFault, cloud, unique } from '../../../testing/cloud.js';
import { captureStrings } from '../../../controllers/capture/strings.js';

export const subjects = {
  'cld-chroma-key': {
    properties: () =>
      ((version) => ({ version, src: `${cloud.deliveryBase}/video/upload/du_1/v${version}/clips/tall` }))(unique()),
    loads: true,
    breaks: (element) => (element.keyColor = 'greenish'),
    busy: (element) => addFault({ match: element.version, status: 423, count: 1000 }),
    strings: captureStrings,
  },
};
