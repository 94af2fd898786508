import type { ReactiveController } from 'lit';
import { chaptersUrl, transcriptUrl, type Asset } from '@cld-elements/core';
import { emitError } from '../../../base/events.js';
import { translator } from '../../../controllers/localizer.js';
import type { Deck } from '../deck.js';
import type { AnyPlayer } from '../player.js';
import { captionsOf, showCaptions } from '../text-tracks.js';
import { captionStrings } from './strings.js';

/** A language's name in that language, by which a viewer who reads no other finds it. */
function nameOf(language: string): string {
  try {
    const name = new Intl.DisplayNames(language, { type: 'language' }).of(language) ?? language;
    return name.charAt(0).toLocaleUpperCase(language) + name.slice(1);
  } catch {
    // Cloudinary may know a tag that the browser finds malformed.
    return language;
  }
}

function trackOf(url: string, properties: Partial<HTMLTrackElement>): HTMLTrackElement {
  const track = Object.assign(document.createElement('track'), properties);
  track.dataset.src = url;
  // With no src at all, WebKit would wait for the track for ever, and not play.
  track.src = '';
  return track;
}

/** Adds a track for each of the asset's own transcripts that `captions` asks for, and one for its chapters. */
export class AssetTracks implements ReactiveController {
  #tracks: HTMLTrackElement[] = [];
  /** What they were made from. */
  #key = '';
  /** The language that showed in the last asset, `null` for none, or nothing before the first. */
  #chosen?: string | null;

  constructor(
    private readonly player: AnyPlayer,
    private readonly deck: Deck,
  ) {}

  hostUpdate(): void {
    const { captions, chapters, media } = this.player;
    const asset = this.deck.clip?.plan.asset;
    const key = asset
      ? JSON.stringify([asset.deliveryBase, asset.cloudName, asset.type, asset.publicId, captions, chapters])
      : '';
    if (key === this.#key) return;
    this.#key = key;
    const earlier = this.#tracks.filter(({ kind }) => kind === 'captions');
    if (earlier.length > 0) this.#chosen = earlier.find(({ track }) => track.mode === 'showing')?.srclang ?? null;
    for (const element of this.#tracks.splice(0)) {
      element.track.mode = 'disabled';
      element.remove();
    }
    try {
      if (asset) {
        this.#tracks = [
          ...this.#captionsFor(asset),
          ...(chapters ? [trackOf(chaptersUrl(asset), { kind: 'chapters' })] : []),
        ];
      }
    } catch (error) {
      this.player.afterUpdate(() => emitError(this.player, error));
    }
    media.append(...this.#tracks);
    const tracks = captionsOf(media);
    const own = this.#tracks.map(({ track }) => track);
    const offered = this.#chosen === null ? [] : tracks.filter((track) => own.includes(track));
    const kept = offered.find(({ language }) => language === this.#chosen);
    const chosen = tracks.find(({ mode }) => mode === 'showing') ?? kept ?? offered[0];
    if (chosen) showCaptions(media, tracks.indexOf(chosen));
    for (const track of own) {
      if (track.kind === 'chapters') track.mode = 'hidden';
    }
  }

  #captionsFor(asset: Asset): HTMLTrackElement[] {
    const { captions } = this.player;
    if (!captions) return [];
    if (captions === true) {
      return [
        trackOf(transcriptUrl(asset), { kind: 'captions', label: translator(this.player, captionStrings)('videoOn') }),
      ];
    }
    return [...new Set(`${captions}`.split(' '))].map((srclang, index) => {
      const track = trackOf(transcriptUrl(asset, srclang), { kind: 'captions', srclang, label: nameOf(srclang) });
      // The spoken language comes first, and its transcript may be stored under no language at all.
      if (index === 0) track.dataset.otherSrc = transcriptUrl(asset);
      return track;
    });
  }
}
