import type { Translated } from '../../locales/languages.js';
import type { imageStrings } from './strings.js';

export const translations: Translated<typeof imageStrings> = {
  ar: {
    imageProcessing: 'جارٍ تجهيز الصورة…',
    imageFailed: 'الصورة غير متاحة',
  },
  de: {
    imageProcessing: 'Bild wird vorbereitet …',
    imageFailed: 'Bild nicht verfügbar',
  },
  es: {
    imageProcessing: 'Preparando la imagen…',
    imageFailed: 'Imagen no disponible',
  },
  fr: {
    imageProcessing: 'Préparation de l’image…',
    imageFailed: 'Image indisponible',
  },
  ja: {
    imageProcessing: '画像を準備しています…',
    imageFailed: '画像を表示できません',
  },
};
