'use client';
// Written by `npm run manifest`.
import '@cld-elements/elements/audio';
import type { CldAudio as Host } from '@cld-elements/elements/audio';
import { wrap, type WrapperProps } from '../../react/wrap.js';

const attributes = { controls: 'controls', format: 'format', label: 'label', autoplay: 'autoplay', loop: 'loop', preload: 'preload', crossOrigin: 'crossorigin', captions: 'captions', chapters: 'chapters', remember: 'remember', disableRemotePlayback: 'disableremoteplayback', defaultMuted: null, controlsList: 'controlslist', srcObject: null, muted: 'muted', currentTime: null, cloudName: 'cloud-name', deliveryBase: 'delivery-base', server: 'server', headers: null, signed: 'signed', publicId: 'public-id', src: 'src', asset: null, version: 'version', type: 'type', suffix: 'suffix', token: 'token', transformation: 'transformation', loading: 'loading', rootMargin: 'root-margin', threshold: 'threshold', volume: null, playbackRate: null, defaultPlaybackRate: null, preservesPitch: null };
const events = { onCldLoad: 'cld-load', onCldError: 'cld-error', onAbort: 'abort', onCanPlay: 'canplay', onCanPlayThrough: 'canplaythrough', onDurationChange: 'durationchange', onEmptied: 'emptied', onEnded: 'ended', onEnterPictureInPicture: 'enterpictureinpicture', onLeavePictureInPicture: 'leavepictureinpicture', onLoadedData: 'loadeddata', onLoadedMetadata: 'loadedmetadata', onLoadStart: 'loadstart', onPause: 'pause', onPlay: 'play', onPlaying: 'playing', onProgress: 'progress', onRateChange: 'ratechange', onResize: 'resize', onSeeked: 'seeked', onSeeking: 'seeking', onStalled: 'stalled', onSuspend: 'suspend', onTimeUpdate: 'timeupdate', onVolumeChange: 'volumechange', onWaiting: 'waiting' } as const;

export type CldAudioProps = WrapperProps<Host, keyof typeof attributes, typeof events>;

/** A player for sound, with the properties, methods and events of `<audio>`. Its scrubber is the sound's waveform, and it fetches no sound until someone wants it. */
export const CldAudio = wrap<Host, CldAudioProps>('cld-audio', attributes, events);
