import type { Deck } from '../deck.js';
import type { AnyPlayer } from '../player.js';
import { AssetTracks } from './asset-tracks.js';
import { TrackLoader } from './track-loader.js';

/** Has a player load its tracks, and add those of its asset. */
export function addCaptions(player: AnyPlayer, deck: Deck): TrackLoader {
  // In this order, so that a track is loaded in the update that adds it.
  player.addController(new AssetTracks(player, deck));
  return new TrackLoader(player);
}
