import type { Translated } from '../../locales/languages.js';
import type { videoStrings } from './strings.js';

export const translations: Translated<typeof videoStrings> = {
  ar: {
    videoPlayer: 'مشغّل الفيديو',
    videoPlay: 'تشغيل',
    videoProcessing: 'جارٍ تجهيز الفيديو…',
    videoNotBegun: 'لم يبدأ البث بعد.',
    videoFailed: 'الفيديو غير متاح',
  },
  de: {
    videoPlayer: 'Videoplayer',
    videoPlay: 'Abspielen',
    videoProcessing: 'Video wird vorbereitet …',
    videoNotBegun: 'Der Stream hat noch nicht begonnen.',
    videoFailed: 'Video nicht verfügbar',
  },
  es: {
    videoPlayer: 'Reproductor de vídeo',
    videoPlay: 'Reproducir',
    videoProcessing: 'Preparando el vídeo…',
    videoNotBegun: 'La emisión aún no ha empezado.',
    videoFailed: 'Vídeo no disponible',
  },
  fr: {
    videoPlayer: 'Lecteur vidéo',
    videoPlay: 'Lire',
    videoProcessing: 'Préparation de la vidéo…',
    videoNotBegun: 'Le direct n’a pas encore commencé.',
    videoFailed: 'Vidéo indisponible',
  },
  ja: {
    videoPlayer: '動画プレーヤー',
    videoPlay: '再生',
    videoProcessing: '動画を準備しています…',
    videoNotBegun: '配信はまだ始まっていません。',
    videoFailed: '動画を再生できません',
  },
};
