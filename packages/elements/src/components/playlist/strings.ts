import type { Translate } from '../../controllers/localizer.js';

export const playlistStrings = {
  playlistLabel: 'Playlist',
  playlistEmpty: 'Nothing to play',
  playlistFailed: 'The list could not be loaded.',
  playlistBroken: 'Unavailable',
  playlistUpNext: 'Up next: {title}',
  playlistCountdown: 'Next in {seconds}',
  playlistCancel: 'Cancel',
  playlistPlayNow: 'Play now',
};

export type PlaylistTranslate = Translate<typeof playlistStrings>;
