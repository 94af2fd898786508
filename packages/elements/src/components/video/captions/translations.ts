import type { Translated } from '../../../locales/languages.js';
import type { captionStrings } from './strings.js';

export const translations: Translated<typeof captionStrings> = {
  ar: {
    videoOn: 'تشغيل',
  },
  de: {
    videoOn: 'An',
  },
  es: {
    videoOn: 'Activados',
  },
  fr: {
    videoOn: 'Activés',
  },
  ja: {
    videoOn: 'オン',
  },
};
