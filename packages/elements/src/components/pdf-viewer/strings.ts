import type { Translate } from '../../controllers/localizer.js';

export const pdfStrings = {
  pdfDocument: 'Document',
  pdfPage: 'Page {page}',
  pdfPageField: 'Page number',
  pdfPrevious: 'Previous page',
  pdfNext: 'Next page',
  pdfThumbnails: 'Thumbnails',
  pdfZoomIn: 'Zoom in',
  pdfZoomOut: 'Zoom out',
  pdfFitWidth: 'Fit the width',
  pdfFitPage: 'Fit the page',
  pdfExport: 'Export',
  pdfExportPage: 'This page as {format}',
  pdfExportRange: 'Pages as PDF',
  pdfRangeField: 'Pages to export',
  pdfExportAll: 'Whole PDF',
  pdfOpen: 'Open the document itself',
  pdfBadRange: 'Type pages from 1 to {count}, such as 1-3, 7.',
  pdfLongRange: 'A range can have up to {count} pages. Take the whole PDF instead.',
  pdfExporting: 'Preparing the file…',
  pdfExportFailed: 'The export failed: {reason}',
  pdfNotDelivered:
    'This site’s account has "Allow delivery of PDF and ZIP files" turned off. Pages can be saved as pictures.',
  pdfPageFailed: 'This page could not be loaded',
  pdfFailed: 'This document cannot be shown',
};

export type PdfTranslate = Translate<typeof pdfStrings>;
