// The wrappers import this as `#shell-makers`. For a browser, package.json puts in-browser.ts in its place.
export {
  bannerShell,
  compareShell,
  galleryShell,
  imageShell,
  pdfViewerShell,
  videoShell,
} from '@cld-elements/elements/shells';
