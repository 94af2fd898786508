import { cloud } from '../../../testing/cloud.js';

const picture = (id) => `${cloud.deliveryBase}/image/upload/${id}`;

export const subjects = {
  'cld-compare': {
    properties: () => ({ beforeLabel: 'Before', afterLabel: 'After' }),
    content: `<img alt="" src="${picture('wide')}"><img alt="" src="${picture('small')}">`,
    keys: { handle: ['ArrowLeft', 'PageUp', 'End'] },
  },
};
