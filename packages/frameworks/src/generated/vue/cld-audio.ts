// Written by `npm run manifest`.
import '@cld-elements/elements/audio';
import type { Wrapper, WrapperProps } from '../../vue/tag-types.js';
import { wrap } from '../../vue/wrap.js';

const attributes = { controls: 'controls', format: 'format', label: 'label', autoplay: 'autoplay', loop: 'loop', preload: 'preload', crossOrigin: 'crossorigin', captions: 'captions', chapters: 'chapters', remember: 'remember', disableRemotePlayback: 'disableremoteplayback', defaultMuted: null, controlsList: 'controlslist', srcObject: null, muted: 'muted', currentTime: null, cloudName: 'cloud-name', deliveryBase: 'delivery-base', server: 'server', headers: null, signed: 'signed', publicId: 'public-id', src: 'src', asset: null, version: 'version', type: 'type', suffix: 'suffix', token: 'token', transformation: 'transformation', loading: 'loading', rootMargin: 'root-margin', threshold: 'threshold', volume: null, playbackRate: null, defaultPlaybackRate: null, preservesPitch: null };

export type CldAudioProps = WrapperProps<'cld-audio'>;

/** A player for sound, with the properties, methods and events of `<audio>`. Its scrubber is the sound's waveform, and it fetches no sound until someone wants it. */
export const CldAudio: Wrapper<'cld-audio'> = wrap('cld-audio', attributes);
