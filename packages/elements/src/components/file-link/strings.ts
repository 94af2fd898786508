export const fileLinkStrings = {
  fileDownload: 'Download',
  fileDownloading: 'Downloading…',
  fileCopy: 'Copy link',
  fileCopied: 'Link copied',
  fileLink: 'Link to share',
  fileLoading: 'Looking for the file…',
  fileNotFound: 'File not found',
  fileFailed: 'This file is unavailable',
};
