import type { Translate } from '../../controllers/localizer.js';

export const pdfBuilderStrings = {
  builderDrop: 'Drop pictures here, one for each page',
  builderChoose: 'Choose pictures',
  builderPages: 'Pages',
  builderEarlier: 'Move {name} earlier',
  builderLater: 'Move {name} later',
  builderRemove: 'Remove {name}',
  builderMoved: '{name} is now page {page}',
  builderPageSize: 'Page size',
  builderOwnSize: 'As the picture',
  builderMargin: 'Margin (mm)',
  builderFit: 'Fit',
  builderContain: 'Whole picture',
  builderCover: 'Fill the page',
  builderDownload: 'Download PDF',
  builderUpload: 'Upload PDF',
  builderWorking: 'Making the PDF…',
  builderUploading: 'Uploading: {percent}%',
  builderUploaded: 'The PDF is uploaded',
  builderUnreadable: '{name} could not be read',
  builderFailed: 'That did not work: {reason}',
};

export type BuilderTranslate = Translate<typeof pdfBuilderStrings>;
