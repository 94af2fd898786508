import type { PropertyValues } from '@lit/reactive-element';
import { planVideo, shapeOf, type PlayerOptions, type VideoPlan } from '@cld-elements/core';
import { create } from '../../base/create.js';
import { declareProperties, flag, valuesOf } from '../../base/properties.js';
import { setHostStyle } from '../../controllers/host-style.js';
import { placeholderStyles } from '../../mixins/placeholder.styles.js';
import { languageOf, translator } from '../../controllers/localizer.js';
import { mediaState, perform, shortcut } from './actions.js';
import { Autoplay } from './autoplay.js';
import { Chrome } from './chrome.js';
import { Clip, onDemand } from './clip.js';
import { forwardMembers, mediaEvents, type ForwardedMembers } from './media-element.js';
import { Playback } from './playback.js';
import type { PlayerAction, PlayerState } from './player-state.js';
import { videoStrings } from './strings.js';
import { Tracks } from './tracks.js';
import { sourceProperties, VideoAttributes } from './video-attributes.js';
import { videoStyles } from './video.styles.js';

/**
 * A video player with the properties, methods and events of `<video>`. It fetches a poster when it nears the viewport,
 * and no video until someone wants it.
 *
 * @tag cld-video
 * @slot - `<track>` and `<cld-transformation>` children. Anything else shows when the video fails.
 * @slot controls - Controls to show in the bar, in place of the standard ones.
 * @slot start - The icon of the large play button.
 * @fires {CldLoadEvent} cld-load - The poster or the video's metadata has loaded, whichever came first.
 * @fires {CldErrorEvent} cld-error - The video cannot be played, or a poster or a preview that you named is wrong.
 * @csspart frame - All of the player.
 * @csspart video - The `<video>`.
 * @csspart preview - The `<video>` of the preview.
 * @csspart placeholder - What shows until the poster has loaded.
 * @csspart status - The spinner, or the notice while it is being processed or has failed.
 * @csspart start - The large play button.
 * @csspart bar - The control bar.
 * @csspart control - Each standard control in it. It is also a part named like its tag without `cld-`.
 * @cssprop [--cld-video-accent=--cld-accent] - The played part of the scrubber.
 * @cssprop [--cld-control-size=2.5em] - The size of each control.
 * @cssstate loading - The poster has been requested.
 * @cssstate processing - Cloudinary is still rendering it.
 * @cssstate ready - It can be played.
 * @cssstate failed - It cannot.
 * @cssstate playing - It is not paused.
 * @cssstate buffering - It is waiting for data.
 * @cssstate inactive - The controls have faded.
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- forwardMembers() adds them.
export class CldVideo extends VideoAttributes {
  static override styles = [videoStyles, placeholderStyles];

  /** @internal */
  static readonly forwardedEvents = mediaEvents;

  static {
    declareProperties(this, { muted: { noAccessor: true }, currentTime: { noAccessor: true, attribute: false } });
    forwardMembers(this);
  }

  /** The inner `<video>`, for drawing to a canvas. */
  readonly media: HTMLVideoElement = create('video', { part: 'video' });

  readonly #refresh = (): void => this.requestUpdate();
  readonly #playback: Playback = new Playback(this.media, {
    onChange: this.#refresh,
    onFailure: (error) => this.#clip?.fail(error),
    retries: () => (this.#clip as Clip).retries(),
  });
  readonly #chrome = new Chrome(this, this.internals.states, () => this.#act('toggle'));
  readonly #tracks = new Tracks(this.media, this.#refresh);
  readonly #autoplay = new Autoplay(this);
  readonly #trackWatcher = new MutationObserver(this.#refresh);
  #clip?: Clip;
  #plan?: VideoPlan;
  /** Which video the clip is of. It outlasts a removal, so that the position does. */
  #key = '';
  #wanted = false;
  #naturalRatio = 0;
  /** The times that were last read, which a two-way binding will write back. */
  #timesRead: number[] = [];

  constructor() {
    super();
    for (const type of mediaEvents) this.media.addEventListener(type, () => this.#onMediaEvent(type));
    this.addEventListener('fullscreenchange', this.#refresh);
    this.addEventListener('cld-request', (event) => {
      event.stopPropagation();
      this.#act(event.detail.action, event.detail.value);
    });
    this.addEventListener('keydown', (event) => {
      const request =
        (this.controls === true || event.composedPath()[0] === this.#chrome.frame) &&
        shortcut(event, this.#playerState());
      if (!request) return;
      event.preventDefault();
      this.#act(...request);
    });
    for (const type of ['pointerenter', 'pointerleave', 'focusin', 'focusout']) {
      this.addEventListener(type, (event) => {
        const enters =
          type === 'focusin' || (type === 'pointerenter' && (event as PointerEvent).pointerType !== 'touch');
        this.#clip?.preview(enters && this.preview != null && this.paused && !this.currentTime);
      });
    }
  }

  /** As on `<video>`. */
  get muted(): boolean {
    return this.media.muted;
  }

  set muted(value: boolean) {
    this.media.muted = !!flag.coerce?.(value);
  }

  /** As on `<video>`. Writing back a time that was just read does not seek, so a two-way binding cannot stutter. */
  get currentTime(): number {
    const time = this.#playback.startAt || this.media.currentTime;
    if (time !== this.#timesRead[0]) this.#timesRead = [time, ...this.#timesRead.slice(0, 7)];
    return time;
  }

  set currentTime(time: number) {
    // The video may reach its end between the reading and the writing.
    const lag = this.paused && !this.ended ? 0 : this.playbackRate / 2;
    const echoed = this.#timesRead.includes(+time) && Math.abs(time - this.currentTime) <= lag;
    if (!echoed && time != null) this.fastSeek(+time);
  }

  /** False from the moment that playing is asked for, also while the video is being prepared. */
  get paused(): boolean {
    return this.media.paused && !this.#playback.starting;
  }

  /** The URL that is playing, once there is one. */
  get currentSrc(): string {
    return this.#playback.source?.url ?? '';
  }

  /** Plays. It resolves when playback begins, which may be after Cloudinary has processed the video. */
  play(): Promise<void> {
    // A source that was set just before is the one to play, and after a failure this is a new try.
    if (this.isConnected) this.performUpdate();
    if (this.error) this.#release();
    const started = this.#playback.play();
    this.#wanted = true;
    this.requestUpdate();
    // At once, because Safari allows sound only within the gesture.
    if (this.isConnected) this.performUpdate();
    return started;
  }

  /** Pauses. */
  pause(): void {
    this.#playback.pause();
    this.requestUpdate();
  }

  /** Starts over with the source, and fetches its metadata. */
  load(): void {
    this.#key = '';
    this.#release();
    this.#playback.startAt = 0;
    this.#wanted = true;
    this.requestUpdate();
  }

  /** Seeks, however short the distance. Before the video has loaded, it sets where playback will start. */
  fastSeek(time: number): void {
    // A source that was set just before is the one to seek in.
    if (this.hasUpdated) this.performUpdate();
    if (this.media.readyState) this.media.currentTime = time;
    else this.#playback.startAt = time;
    this.#timesRead = [];
  }

  /** @internal */
  protected override get near(): boolean {
    return this.priority || this.#wanted || !!this.#key || super.near;
  }

  #onMediaEvent(type: string): void {
    if (type === 'play' || type === 'pause') this.#chrome.wake();
    this.#clip?.onMediaEvent(type);
    this.requestUpdate();
    this.dispatchEvent(new Event(type));
  }

  #act(action: PlayerAction, value?: number): void {
    const { stream } = this.#playback;
    if (action === 'quality' && stream) stream.quality = value ?? -1;
    if (action === 'captions')
      this.#tracks.captions.forEach((track, index) => (track.mode = index === value ? 'showing' : 'disabled'));
    if (action === 'thumbnails' && this.duration) this.#clip?.loadThumbnails();
    // What a browser refuses, such as full screen without a gesture, leaves the state as it was.
    perform(this, action, value).catch(Boolean);
    this.requestUpdate();
  }

  #playerState(): PlayerState {
    const { captions, chapters } = this.#tracks;
    const { heights = [], quality = -1 } = this.#playback.stream ?? {};
    return {
      ...mediaState(this),
      currentTime: this.#playback.startAt || this.media.currentTime,
      ...{ chapters, quality, qualities: heights, thumbnails: this.#clip?.thumbnails ?? [] },
      captions: captions.map(({ label, language }, index) => label || language || `${index + 1}`),
      caption: captions.findIndex(({ mode }) => mode === 'showing'),
    };
  }

  /** Ends the clip. A request to play that has not yet reached a source carries over to the next. */
  #release(): void {
    this.#clip?.end();
    if (this.#playback.source || !this.isConnected) {
      this.#playback.stop();
      this.#wanted = false;
    }
    this.#clip = undefined;
    this.setState('idle');
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#trackWatcher.observe(this, {
      subtree: true,
      attributeFilter: ['src', 'kind', 'label', 'srclang', 'default'],
    });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#trackWatcher.disconnect();
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(this.#chrome.frame);
    root.addEventListener('slotchange', this.#refresh);
    return root;
  }

  protected override update(changed: PropertyValues): void {
    try {
      super.update(changed);
      this.#updateSource(changed.size > 0);
    } catch (error) {
      this.#clip?.end();
      this.#playback.stop(error);
      [this.#clip, this.#key, this.#wanted] = [undefined, '', false];
      this.fail(error);
    }
    const { media, controls } = this;
    const { source } = this.#playback;
    media.controls = controls === 'native' && !!source;
    if (!this.isConnected) this.#chrome.wake();
    const offersStart =
      !!this.#plan &&
      (!!controls || this.preview != null || this.#autoplay.refused) &&
      (!this.played.length || this.ended || !controls);
    this.#chrome.update(translator(languageOf(this), videoStrings), offersStart);
    if (this.state !== 'idle' && this.state !== 'loading' && this.state !== 'processing') this.hidePlaceholder();

    const playerState = this.#playerState();
    for (const element of [...this.querySelectorAll('*'), ...this.renderRoot.querySelectorAll('slot > *')]) {
      if ('playerState' in element) element.playerState = playerState;
    }
  }

  #updateSource(changed: boolean): void {
    const { media, isConnected, near, preload } = this;
    const options = this.assetOptions(valuesOf<PlayerOptions>(this, sourceProperties), onDemand);
    const plan = (this.#plan = options && planVideo(options));
    const { width, height, crop } = options ?? this;
    const ownRatio = shapeOf(options ?? this)[1];
    this.#naturalRatio = media.videoWidth / media.videoHeight || this.#clip?.posterRatio || this.#naturalRatio;
    setHostStyle(
      this,
      `aspect-ratio:${ownRatio ?? (this.#naturalRatio || plan?.frame().ratio || 16 / 9)};` +
        `--_fit:${ownRatio && !/^(fit|limit)$/.test(`${crop}`) ? 'cover' : 'contain'};` +
        (width ? `width:${width}px;height:fit-content;flex:none` : height ? `height:${height}px` : ''),
    );

    const key = plan && near ? JSON.stringify([plan.widths, plan.sources()]) : '';
    if (key !== this.#key || !isConnected || (this.error && (!key || changed))) this.#release();
    if (key !== this.#key && this.#key) this.#playback.startAt = 0;
    this.#key = key;

    const tracks = key && isConnected ? [...this.querySelectorAll(':scope > track')] : [];
    const crossOrigin = this.crossOrigin ?? (tracks[0] ? 'anonymous' : null);
    if (media.crossOrigin !== crossOrigin) media.crossOrigin = crossOrigin;
    const { loop = false, playsInline = true, disablePictureInPicture = false } = this;
    Object.assign(media, {
      loop,
      playsInline,
      disablePictureInPicture,
      preload: preload === 'metadata' ? preload : 'auto',
    });
    this.#tracks.sync(tracks);

    if (plan && key && isConnected) {
      const clip = (this.#clip ??= new Clip(this, plan, this.#playback));
      try {
        const posterPlan = clip.update(options, this.#wanted || (preload != null && preload !== 'none'));
        if (this.state === 'loading') this.showPlaceholder(posterPlan?.placeholderUrl);
      } catch (error) {
        // The clip stays, failed, until something changes. A new one would only fail again, without end.
        clip.fail(error);
      }
    } else this.showPlaceholder();
    this.#autoplay.update(this.error ? undefined : this.#clip);
  }
}

// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type -- As above.
export interface CldVideo extends ForwardedMembers {}
