import { bannerStrings } from '../banner/strings.js';
import { captureStrings } from '../capture/strings.js';
import { compareStrings } from '../compare/strings.js';
import { fileLinkStrings } from '../file-link/strings.js';
import { galleryStrings } from '../gallery/strings.js';
import { imageStrings } from '../image/strings.js';
import { moderationStrings } from '../moderation/strings.js';
import { novelStrings } from '../novel-scene/strings.js';
import { pdfBuilderStrings } from '../pdf-builder/strings.js';
import { pdfStrings } from '../pdf-viewer/strings.js';
import { reportStrings } from '../report/strings.js';
import { thumbnailStrings } from '../thumbnail/strings.js';
import { uploaderStrings } from '../uploader/strings.js';
import { usageStrings } from '../usage/strings.js';
import { versionsStrings } from '../versions/strings.js';
import { insightsStrings } from '../video-insights/strings.js';
import { videoStrings } from '../video/strings.js';

/** Every string of every element. Each element holds its own, so English costs no request. */
export const english = {
  ...bannerStrings,
  ...captureStrings,
  ...compareStrings,
  ...fileLinkStrings,
  ...galleryStrings,
  ...imageStrings,
  ...moderationStrings,
  ...novelStrings,
  ...pdfBuilderStrings,
  ...pdfStrings,
  ...reportStrings,
  ...thumbnailStrings,
  ...uploaderStrings,
  ...usageStrings,
  ...versionsStrings,
  ...insightsStrings,
  ...videoStrings,
};

export type Strings = Record<keyof typeof english, string>;
