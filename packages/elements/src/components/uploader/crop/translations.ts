import type { Translated } from '../../../locales/languages.js';
import type { cropStrings } from './strings.js';

export const translations: Translated<typeof cropStrings> = {
  ar: {
    cropTitle: 'قصّ {name}',
    cropArea: 'الجزء المراد إبقاؤه. تحرّكه مفاتيح الأسهم، وتغيّر حجمه مع Shift.',
    cropZoom: 'التكبير',
    cropTurn: 'تدوير إلى اليمين',
    cropCancel: 'إلغاء',
    cropDone: 'قصّ',
  },
  de: {
    cropTitle: '{name} zuschneiden',
    cropArea: 'Der Ausschnitt. Die Pfeiltasten verschieben ihn, mit Umschalt ändern sie seine Größe.',
    cropZoom: 'Zoom',
    cropTurn: 'Nach rechts drehen',
    cropCancel: 'Abbrechen',
    cropDone: 'Zuschneiden',
  },
  es: {
    cropTitle: 'Recortar {name}',
    cropArea: 'La parte que se conserva. Las flechas la mueven y, con Mayús, cambian su tamaño.',
    cropZoom: 'Zoom',
    cropTurn: 'Girar a la derecha',
    cropCancel: 'Cancelar',
    cropDone: 'Recortar',
  },
  fr: {
    cropTitle: 'Recadrer {name}',
    cropArea: 'La partie à garder. Les flèches la déplacent et, avec Maj, la redimensionnent.',
    cropZoom: 'Zoom',
    cropTurn: 'Pivoter à droite',
    cropCancel: 'Annuler',
    cropDone: 'Recadrer',
  },
  ja: {
    cropTitle: '{name} を切り抜く',
    cropArea: '残す部分。矢印キーで移動し、Shift と一緒に押すとサイズを変更します。',
    cropZoom: 'ズーム',
    cropTurn: '右に回転',
    cropCancel: 'キャンセル',
    cropDone: '切り抜く',
  },
};
