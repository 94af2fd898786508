export const thumbnailStrings = {
  thumbnailDownload: 'Download {format}',
  thumbnailTooLarge: 'At {size}, this is over the limit of 2 MB. Try JPG.',
  thumbnailFailed: 'The thumbnail could not be made.',
};
