// What the wrappers and `prerender` need to send a tag's picture from a server. It is not an entry for users.
export { bannerShell } from '../components/banner/shell.js';
export { compareShell } from '../components/compare/shell.js';
export { galleryShell } from '../components/gallery/shell.js';
export { imageShell, serverImage } from '../components/image/shell.js';
export { pdfViewerShell } from '../components/pdf-viewer/shell.js';
export { videoShell } from '../components/video/shell.js';
export { settingsIn, type ServerTag, type Surroundings } from '../controllers/shells/server-tag.js';
export {
  escapeHtml,
  shellContent,
  templateAttributes,
  type SentImage,
  type Shell,
  type ShellMaker,
  type ShellOptions,
} from '../controllers/shells/shell-markup.js';
