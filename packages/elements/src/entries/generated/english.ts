// Written by `npm run manifest`.
import { audioStrings } from '../../components/audio/strings.js';
import { bannerStrings } from '../../components/banner/strings.js';
import { compareStrings } from '../../components/compare/strings.js';
import { fileLinkStrings } from '../../components/file-link/strings.js';
import { lightboxStrings } from '../../components/gallery/lightbox/strings.js';
import { galleryStrings } from '../../components/gallery/strings.js';
import { imageStrings } from '../../components/image/strings.js';
import { moderationStrings } from '../../components/moderation/strings.js';
import { novelStrings } from '../../components/novel-scene/strings.js';
import { pdfBuilderStrings } from '../../components/pdf-builder/strings.js';
import { pdfStrings } from '../../components/pdf-viewer/strings.js';
import { playlistStrings } from '../../components/playlist/strings.js';
import { spinStrings } from '../../components/spin/strings.js';
import { thumbnailStrings } from '../../components/thumbnail/strings.js';
import { transcriptStrings } from '../../components/transcript/strings.js';
import { cropStrings } from '../../components/uploader/crop/strings.js';
import { uploaderStrings } from '../../components/uploader/strings.js';
import { usageStrings } from '../../components/usage/strings.js';
import { versionsStrings } from '../../components/versions/strings.js';
import { insightsStrings } from '../../components/video-insights/strings.js';
import { captionStrings } from '../../components/video/captions/strings.js';
import { controlStrings } from '../../components/video/controls/strings.js';
import { videoStrings } from '../../components/video/strings.js';
import { captureStrings } from '../../controllers/capture/strings.js';
import { reasonStrings } from '../../controllers/reasons/strings.js';
import { reportStrings } from '../../controllers/reports/strings.js';

/** Every string of every element. Each element holds its own, so English costs no request. */
export const english = {
  ...audioStrings,
  ...bannerStrings,
  ...compareStrings,
  ...fileLinkStrings,
  ...lightboxStrings,
  ...galleryStrings,
  ...imageStrings,
  ...moderationStrings,
  ...novelStrings,
  ...pdfBuilderStrings,
  ...pdfStrings,
  ...playlistStrings,
  ...spinStrings,
  ...thumbnailStrings,
  ...transcriptStrings,
  ...cropStrings,
  ...uploaderStrings,
  ...usageStrings,
  ...versionsStrings,
  ...insightsStrings,
  ...captionStrings,
  ...controlStrings,
  ...videoStrings,
  ...captureStrings,
  ...reasonStrings,
  ...reportStrings,
};
