import type { Translate } from '../../controllers/localizer.js';
import { reportStrings } from '../../controllers/reports/strings.js';

export const versionsStrings = {
  ...reportStrings,
  versionsFailed: 'The history could not be loaded.',
  versionsTitle: 'Versions',
  versionsCurrent: 'Current',
  versionsNumber: 'Version {number}',
  versionsBefore: 'Before',
  versionsAfter: 'After',
  versionsNoPreview: 'This version cannot be shown here.',
  versionsDownload: 'Download version {number}',
  versionsRestore: 'Restore',
  versionsReplace: 'Upload a replacement',
  versionsCancel: 'Cancel',
  versionsConfirmRestore: 'Restore version {number}? It takes the place of the current one wherever this file shows.',
  versionsConfirmReplace: 'Replace the current version with {name}?',
  versionsWillBeLost: 'The current version has no backup, and will be lost.',
  versionsRestoring: 'Restoring…',
  versionsUploading: 'Uploading… {percent}',
  versionsRestored: 'Restored.',
  versionsReplaced: 'Replaced.',
  versionsNotSaved: 'That did not work.',
  versionsBackupsOff:
    'Backups are off, so earlier versions are not kept. Turn on automatic backup in Cloudinary’s console, under Settings, or upload with backup=true.',
  versionsFromUrls: 'Cloudinary answers an old URL with the newest file, so these pictures may not be the old ones.',
};

export type VersionsTranslate = Translate<typeof versionsStrings>;
