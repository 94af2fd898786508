import type { Translated } from '../../locales/languages.js';
import type { spinStrings } from './strings.js';

export const translations: Translated<typeof spinStrings> = {
  ar: {
    spinLabel: 'عرض 360°',
    spinHint: 'اسحب للتدوير',
    spinFailed: 'تعذّر تحميل العرض',
  },
  de: {
    spinLabel: '360°-Ansicht',
    spinHint: 'Zum Drehen ziehen',
    spinFailed: 'Die Ansicht konnte nicht geladen werden',
  },
  es: {
    spinLabel: 'Vista de 360°',
    spinHint: 'Arrastra para girar',
    spinFailed: 'No se pudo cargar la vista',
  },
  fr: {
    spinLabel: 'Vue à 360°',
    spinHint: 'Faites glisser pour tourner',
    spinFailed: 'Impossible de charger la vue',
  },
  ja: {
    spinLabel: '360° ビュー',
    spinHint: 'ドラッグして回転',
    spinFailed: 'ビューを読み込めませんでした',
  },
};
