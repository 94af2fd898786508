'use client';
// Written by `npm run manifest`.
import '@cld-elements/elements/video';
import type { CldVideo as Host } from '@cld-elements/elements/video';
import { videoShell } from '#shell-makers';
import { withShell } from '../../react/with-shell.js';
import { wrap, type WrapperProps } from '../../react/wrap.js';

const attributes = { width: 'width', height: 'height', aspectRatio: 'aspect-ratio', crop: 'crop', gravity: 'gravity', background: 'background', format: 'format', fetchFormat: 'fetch-format', quality: 'quality', effect: 'effect', angle: 'angle', radius: 'radius', border: 'border', opacity: 'opacity', widths: 'widths', sourceTypes: 'source-types', streaming: 'streaming', live: 'live', poster: 'poster', posterTime: 'poster-time', priority: 'priority', autoplayInView: 'autoplay-in-view', playsInline: 'playsinline', disablePictureInPicture: 'disablepictureinpicture', preview: 'preview', previewDuration: 'preview-duration', analytics: 'analytics', customData1: 'custom-data1', customData2: 'custom-data2', customData3: 'custom-data3', customData4: 'custom-data4', customData5: 'custom-data5', label: 'label', controls: 'controls', autoplay: 'autoplay', loop: 'loop', preload: 'preload', crossOrigin: 'crossorigin', captions: 'captions', chapters: 'chapters', remember: 'remember', disableRemotePlayback: 'disableremoteplayback', defaultMuted: null, controlsList: 'controlslist', srcObject: null, muted: 'muted', currentTime: null, cloudName: 'cloud-name', deliveryBase: 'delivery-base', server: 'server', headers: null, signed: 'signed', publicId: 'public-id', src: 'src', asset: null, version: 'version', type: 'type', suffix: 'suffix', token: 'token', transformation: 'transformation', loading: 'loading', rootMargin: 'root-margin', threshold: 'threshold', volume: null, playbackRate: null, defaultPlaybackRate: null, preservesPitch: null, placeholder: 'placeholder' };
const events = { onCldLoad: 'cld-load', onCldError: 'cld-error', onAbort: 'abort', onCanPlay: 'canplay', onCanPlayThrough: 'canplaythrough', onDurationChange: 'durationchange', onEmptied: 'emptied', onEnded: 'ended', onEnterPictureInPicture: 'enterpictureinpicture', onLeavePictureInPicture: 'leavepictureinpicture', onLoadedData: 'loadeddata', onLoadedMetadata: 'loadedmetadata', onLoadStart: 'loadstart', onPause: 'pause', onPlay: 'play', onPlaying: 'playing', onProgress: 'progress', onRateChange: 'ratechange', onResize: 'resize', onSeeked: 'seeked', onSeeking: 'seeking', onStalled: 'stalled', onSuspend: 'suspend', onTimeUpdate: 'timeupdate', onVolumeChange: 'volumechange', onWaiting: 'waiting' } as const;

export type CldVideoProps = WrapperProps<Host, keyof typeof attributes, typeof events>;

/** A video player with the properties, methods and events of `<video>`. It fetches a poster when it nears the viewport, and no video until someone wants it. */
export const CldVideo = withShell(wrap<Host, CldVideoProps>('cld-video', attributes, events), videoShell);
