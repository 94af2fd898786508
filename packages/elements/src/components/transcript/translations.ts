import type { Translated } from '../../locales/languages.js';
import type { transcriptStrings } from './strings.js';

export const translations: Translated<typeof transcriptStrings> = {
  ar: {
    transcriptLabel: 'النص المكتوب',
    transcriptSearch: 'البحث في النص',
    transcriptFound: 'النتائج: {count}',
    transcriptNone: 'لا يوجد نص',
    transcriptFollow: 'العودة إلى السطر الحالي',
  },
  de: {
    transcriptLabel: 'Transkript',
    transcriptSearch: 'Transkript durchsuchen',
    transcriptFound: 'Treffer: {count}',
    transcriptNone: 'Kein Transkript',
    transcriptFollow: 'Zur aktuellen Zeile',
  },
  es: {
    transcriptLabel: 'Transcripción',
    transcriptSearch: 'Buscar en la transcripción',
    transcriptFound: 'Resultados: {count}',
    transcriptNone: 'Sin transcripción',
    transcriptFollow: 'Volver a la línea actual',
  },
  fr: {
    transcriptLabel: 'Transcription',
    transcriptSearch: 'Rechercher dans la transcription',
    transcriptFound: 'Résultats : {count}',
    transcriptNone: 'Aucune transcription',
    transcriptFollow: 'Revenir à la ligne en cours',
  },
  ja: {
    transcriptLabel: '文字起こし',
    transcriptSearch: '文字起こしを検索',
    transcriptFound: '{count} 件',
    transcriptNone: '文字起こしはありません',
    transcriptFollow: '現在の行に戻る',
  },
};
