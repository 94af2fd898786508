export type { LoadState } from './base/cld-element.js';
export type {
  CldChangeDetail,
  CldChangeEvent,
  CldErrorDetail,
  CldErrorEvent,
  CldLoadDetail,
  CldLoadEvent,
} from './base/events.js';
export * from './configure.js';
export { english } from './locales/english.js';
export { CldContext } from './context/context.js';
export { CldImage } from './image/image.js';
export { LazyLoad } from './mixins/lazy-load.js';
export { Placeholder } from './mixins/placeholder.js';
export { placeholderStyles } from './mixins/placeholder.styles.js';
export { CldTransformation } from './transformation/transformation.js';
export { CldUploader } from './uploader/uploader.js';
export type * from './uploader/events.js';
export { CldFileLink } from './file-link/file-link.js';
export { CldVideo } from './video/video.js';
export * from './video/controls/all.js';
export type { CldRequestEvent, PlayerAction, PlayerState } from './video/player-state.js';
export { CldGallery } from './gallery/gallery.js';
export type { PageLoader } from './gallery/collection.js';
export { CldCompare } from './compare/compare.js';
export { CldBanner } from './banner/banner.js';
export { CldThumbnail } from './thumbnail/thumbnail.js';
export { CldPdfViewer } from './pdf-viewer/pdf-viewer.js';
export { CldPdfBuilder } from './pdf-builder/pdf-builder.js';
export { CldNovelScene } from './novel-scene/novel-scene.js';
export type * from './novel-scene/events.js';
export { CldCamera } from './camera/camera.js';
export type { CameraEffect, Segmenter } from './camera/effect.js';
export { CldChromaKey } from './chroma-key/chroma-key.js';
export type { CldCaptureEvent } from './capture/capturing-element.js';
export { CldUsage } from './usage/usage.js';
export { CldVideoInsights } from './video-insights/video-insights.js';
export { CldModeration } from './moderation/moderation.js';
export { CldVersions } from './versions/versions.js';
export type { CldStatusEvent } from './moderation/moderation.js';
export type { CldVersionEvent } from './versions/versions.js';
