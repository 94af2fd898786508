import type { Translated } from '../../locales/languages.js';
import type { bannerStrings } from './strings.js';

export const translations: Translated<typeof bannerStrings> = {
  ar: {
    bannerPause: 'إيقاف الحركة مؤقتًا',
    bannerPlay: 'تشغيل الحركة',
    bannerFailed: 'اللافتة غير متاحة',
    bannerStill: 'الحركة غير متاحة',
  },
  de: {
    bannerPause: 'Animation anhalten',
    bannerPlay: 'Animation abspielen',
    bannerFailed: 'Banner nicht verfügbar',
    bannerStill: 'Animation nicht verfügbar',
  },
  es: {
    bannerPause: 'Pausar la animación',
    bannerPlay: 'Reproducir la animación',
    bannerFailed: 'Banner no disponible',
    bannerStill: 'Animación no disponible',
  },
  fr: {
    bannerPause: 'Mettre l’animation en pause',
    bannerPlay: 'Lire l’animation',
    bannerFailed: 'Bannière indisponible',
    bannerStill: 'Animation indisponible',
  },
  ja: {
    bannerPause: 'アニメーションを一時停止',
    bannerPlay: 'アニメーションを再生',
    bannerFailed: 'バナーを表示できません',
    bannerStill: 'アニメーションを表示できません',
  },
};
