import type { Translated } from '../../../locales/languages.js';
import type { lightboxStrings } from './strings.js';

export const translations: Translated<typeof lightboxStrings> = {
  ar: {
    galleryZoom: 'تكبير',
    galleryFullscreen: 'ملء الشاشة',
    galleryClose: 'إغلاق',
  },
  de: {
    galleryZoom: 'Zoom',
    galleryFullscreen: 'Vollbild',
    galleryClose: 'Schließen',
  },
  es: {
    galleryZoom: 'Zoom',
    galleryFullscreen: 'Pantalla completa',
    galleryClose: 'Cerrar',
  },
  fr: {
    galleryZoom: 'Zoom',
    galleryFullscreen: 'Plein écran',
    galleryClose: 'Fermer',
  },
  ja: {
    galleryZoom: 'ズーム',
    galleryFullscreen: '全画面表示',
    galleryClose: '閉じる',
  },
};
