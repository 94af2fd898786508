export const reportStrings = {
  reportLoading: 'Loading…',
  reportFailed: 'The figures could not be loaded.',
  reportForbidden: 'You are not allowed to see this.',
  reportStale: 'This may be out of date: Cloudinary could not be asked just now.',
  reportRetry: 'Try again',
  reportExport: 'Export “{title}” as CSV',
  reportMissing: 'Missing',
  reportDay: 'Day',
  reportNoChart: 'The chart could not be drawn. Its figures are in the CSV file.',
};
