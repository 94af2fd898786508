export { estimateCredits, type CreditEstimate, type EstimateOptions } from './credits.js';
export { CldError, type ErrorCode } from './error.js';
export type { FramingOptions } from './image/framing.js';
export type { ImageOptions } from './image/image-plan.js';
export { imageAttributes, imageUrl, type ImageAttributes } from './image/image-url.js';
export { accessibilityStep, type AccessibilityMode } from './image/accessibility.js';
export { placeholderSteps, type PlaceholderKind } from './image/recipes.js';
export { vectorizeStep, type VectorizeOptions } from './image/vectorize.js';
export { defaultWidths, type Widths } from './image/widths.js';
export { assetUrl } from './url/asset-url.js';
export type { AssetOptions, AssetRecord, SiteOptions, UrlGenAsset } from './url/asset.js';
export type { OutputOptions } from './url/format-quality.js';
export { parseUrl, type ParsedUrl, type ResourceType } from './url/parse-url.js';
export type { StepObject, Steps, UrlGenStep } from './url/step-types.js';
export type { SourceType, VideoOptions } from './video/video-plan.js';
export { posterUrl, videoUrl } from './video/video-url.js';
export type {
  Checkpoint,
  Signature,
  Signer,
  UploadOptions,
  UploadParams,
  UploadProgress,
  UploadResult,
} from './upload/types.js';
export { upload } from './upload/upload.js';
export { attachment, type Attachment } from './url/download.js';
export type { GalleryItem, GalleryObject, GalleryPage } from './gallery/items.js';
export {
  bannerStep,
  bannerUrl,
  zoompanStep,
  type BannerOptions,
  type ZoompanMode,
  type ZoompanOptions,
} from './image/banner.js';
export { thumbnailSteps, thumbnailUrl, type ThumbnailDesign } from './image/thumbnail.js';
export { imagesToPdf, type ImagesToPdfOptions, type ImagesToPdfResult } from './pdf/images-to-pdf.js';
export { formatPageRange, parsePageRange } from './pdf/page-range.js';
export { pdfPageUrl, pdfUrl, type PageOptions } from './pdf/pdf-url.js';
export type { NovelSave } from './novel/save.js';
export type { Character, Line } from './novel/script.js';
export { chromaKeyStep, type ChromaKeyOptions } from './video/chroma-key.js';
export { toCsv } from './reports/csv.js';
export { summarizeViews, type Insights } from './reports/insights.js';
export {
  moderationOf,
  type ModerationRecord,
  type ModerationReport,
  type ModerationStatus,
} from './reports/moderation.js';
export { billingCycle, usagePeriod, type Period } from './reports/period.js';
export { summarizeUsage, type UsageInput, type UsageReport } from './reports/usage.js';
export type { AssetVersion, VersionsReport } from './reports/versions.js';
export { distinctViews, filterViews, type ViewFilter, type ViewRow, type ViewsReport } from './reports/views.js';
