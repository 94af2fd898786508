import type { Translated } from '../../locales/languages.js';
import type { thumbnailStrings } from './strings.js';

export const translations: Translated<typeof thumbnailStrings> = {
  ar: {
    thumbnailDownload: 'تنزيل {format}',
    thumbnailTooLarge: 'الحجم {size} يتجاوز الحد البالغ 2 ميغابايت. جرّب JPG.',
    thumbnailFailed: 'تعذّر إنشاء الصورة المصغّرة.',
  },
  de: {
    thumbnailDownload: '{format} herunterladen',
    thumbnailTooLarge: 'Mit {size} liegt das über der Grenze von 2 MB. Versuchen Sie JPG.',
    thumbnailFailed: 'Das Vorschaubild ließ sich nicht erstellen.',
  },
  es: {
    thumbnailDownload: 'Descargar {format}',
    thumbnailTooLarge: 'Con {size}, supera el límite de 2 MB. Prueba con JPG.',
    thumbnailFailed: 'No se pudo crear la miniatura.',
  },
  fr: {
    thumbnailDownload: 'Télécharger en {format}',
    thumbnailTooLarge: 'Avec {size}, la limite de 2 Mo est dépassée. Essayez le JPG.',
    thumbnailFailed: 'La miniature n’a pas pu être créée.',
  },
  ja: {
    thumbnailDownload: '{format} をダウンロード',
    thumbnailTooLarge: '{size} あり、上限の 2 MB を超えています。JPG をお試しください。',
    thumbnailFailed: 'サムネイルを作成できませんでした。',
  },
};
