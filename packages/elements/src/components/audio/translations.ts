import type { Translated } from '../../locales/languages.js';
import type { audioStrings } from './strings.js';

export const translations: Translated<typeof audioStrings> = {
  ar: {
    audioPlayer: 'مشغّل الصوت',
    audioProcessing: 'جارٍ تجهيز الصوت…',
    audioFailed: 'الصوت غير متاح',
  },
  de: {
    audioPlayer: 'Audioplayer',
    audioProcessing: 'Audio wird vorbereitet…',
    audioFailed: 'Audio nicht verfügbar',
  },
  es: {
    audioPlayer: 'Reproductor de audio',
    audioProcessing: 'Preparando el audio…',
    audioFailed: 'Audio no disponible',
  },
  fr: {
    audioPlayer: 'Lecteur audio',
    audioProcessing: 'Préparation de l’audio…',
    audioFailed: 'Audio indisponible',
  },
  ja: {
    audioPlayer: 'オーディオプレーヤー',
    audioProcessing: '音声を準備しています…',
    audioFailed: '音声を再生できません',
  },
};
