export const reasonStrings = {
  reasonNetwork: 'The connection failed.',
  reasonNotAllowed: 'You are not allowed to do this.',
  reasonBusy: 'The service is busy. Please try again later.',
  reasonNotFound: 'The file could not be found.',
  reasonTooLarge: 'The file is too large.',
  reasonBadFile: 'The file is damaged, or of a type that is not accepted.',
  reasonFileGone: 'The file was changed, moved or deleted. Please choose it again.',
  reasonExists: 'A file of that name exists already.',
  reasonOther: 'There is a problem with this site.',
};
