import type { Translated } from '../../locales/languages.js';
import type { compareStrings } from './strings.js';

export const translations: Translated<typeof compareStrings> = {
  ar: {
    compare: 'الفاصل',
  },
  de: {
    compare: 'Trennlinie',
  },
  es: {
    compare: 'Divisor',
  },
  fr: {
    compare: 'Séparateur',
  },
  ja: {
    compare: '境界線',
  },
};
