import type { Host } from '../../base/basics.js';
import { hasRole } from '../../base/tree.js';
import { createSourceVideo, openCamera } from '../../controllers/capture/camera-stream.js';
import { loadReadable, readable } from '../../controllers/capture/readable-media.js';
import { Job } from '../../controllers/job.js';

export interface ForegroundHost extends Host {
  publicId?: string | null;
  src?: string | null;
  camera?: boolean;
  audio?: boolean;
  loop?: boolean;
  muted?: boolean;
}

/** A `<video>`, or a `<cld-video>`, which has one inside once it is defined. */
type Player = HTMLElement & Pick<HTMLVideoElement, 'play' | 'pause' | 'paused'> & { media?: HTMLVideoElement };

/** A source, by a name that changes with it, and what starts it. */
interface Source {
  name: string;
  open?(signal: AbortSignal): Promise<unknown>;
}

/** The video that is keyed: the camera, a child of the host, or an asset. */
export class Foreground {
  /** It plays the camera or the asset. */
  readonly ownVideo = createSourceVideo();

  readonly #job = new Job();

  constructor(
    private readonly host: ForegroundHost,
    private readonly hooks: { onEnd(): void },
  ) {
    const onEvent = ({ type }: Event): void => {
      if (type === 'ended') hooks.onEnd();
      host.requestUpdate();
    };
    // Media events do not bubble, and neither kind leaves its tree.
    for (const type of ['play', 'pause', 'ended']) {
      host.addEventListener(type, onEvent, true);
      this.ownVideo.addEventListener(type, onEvent);
    }
  }

  /** Whether there is a source, loaded or on its way. */
  get isOpen(): boolean {
    return this.#job.name !== '';
  }

  /** What to play and pause. */
  get player(): Player {
    return this.#child ?? this.ownVideo;
  }

  /** What to read frames from. */
  get video(): HTMLVideoElement {
    const { player } = this;
    return player instanceof HTMLVideoElement ? player : (player.media ?? this.ownVideo);
  }

  get #child(): Player | undefined {
    const isPlayer = (child: Element): child is Player => child.localName === 'video' || hasRole(child, 'playsVideo');
    return [...this.host.children].find(isPlayer);
  }

  /** Follows the host's attributes and children. Returns whether it has turned to another source. */
  update({ isActive, isCameraOn }: { isActive: boolean; isCameraOn: boolean }): boolean {
    const { host, ownVideo } = this;
    for (const { localName } of host.querySelectorAll(':scope > :not(:defined)')) {
      if (!customElements.get(localName)) void customElements.whenDefined(localName).then(() => host.requestUpdate());
    }
    ownVideo.loop = Boolean(host.loop);
    ownVideo.muted = Boolean(host.camera || host.muted);
    const source = isActive ? this.#wantedSource(isCameraOn) : { name: '' };
    if (!this.#job.rename(source.name)) return false;
    void this.#open(source, this.#job.signal);
    return true;
  }

  /** Lets go of the source, so that the next update opens it afresh. */
  release(): void {
    this.#job.rename('');
  }

  #wantedSource(isCameraOn: boolean): Source {
    const { host, ownVideo } = this;
    const { camera, audio } = host;
    if (camera && isCameraOn) {
      const onUnplugged = (error: unknown): void => this.#onUnplugged(error);
      return { name: `camera ${audio}`, open: (signal) => openCamera(ownVideo, { audio }, signal, onUnplugged) };
    }
    if (this.#child) return { name: 'child' };
    const asset = host.src || host.publicId;
    if (camera || !asset) return { name: '' };
    const video = readable(host, asset, 'video');
    return { name: video.key, open: (signal) => loadReadable(ownVideo, video, signal) };
  }

  async #open({ open }: Source, signal: AbortSignal): Promise<void> {
    if (!open) return;
    try {
      await open(signal);
      this.host.requestUpdate();
    } catch (error) {
      if (!signal.aborted) this.host.fail(error);
    }
  }

  #onUnplugged(error: unknown): void {
    this.hooks.onEnd();
    this.host.fail(error);
  }
}
