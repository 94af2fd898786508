// Written by `npm run manifest`.
import '@cld-elements/elements/video';
import { videoShell } from '#shell-makers';
import { withShell } from '../../vue/additions.js';
import type { Wrapper, WrapperProps } from '../../vue/tag-types.js';
import { wrap } from '../../vue/wrap.js';

const attributes = { width: 'width', height: 'height', aspectRatio: 'aspect-ratio', crop: 'crop', gravity: 'gravity', background: 'background', format: 'format', fetchFormat: 'fetch-format', quality: 'quality', effect: 'effect', angle: 'angle', radius: 'radius', border: 'border', opacity: 'opacity', widths: 'widths', sourceTypes: 'source-types', streaming: 'streaming', live: 'live', poster: 'poster', posterTime: 'poster-time', priority: 'priority', autoplayInView: 'autoplay-in-view', playsInline: 'playsinline', disablePictureInPicture: 'disablepictureinpicture', preview: 'preview', previewDuration: 'preview-duration', analytics: 'analytics', customData1: 'custom-data1', customData2: 'custom-data2', customData3: 'custom-data3', customData4: 'custom-data4', customData5: 'custom-data5', label: 'label', controls: 'controls', autoplay: 'autoplay', loop: 'loop', preload: 'preload', crossOrigin: 'crossorigin', captions: 'captions', chapters: 'chapters', remember: 'remember', disableRemotePlayback: 'disableremoteplayback', defaultMuted: null, controlsList: 'controlslist', srcObject: null, muted: 'muted', currentTime: null, cloudName: 'cloud-name', deliveryBase: 'delivery-base', server: 'server', headers: null, signed: 'signed', publicId: 'public-id', src: 'src', asset: null, version: 'version', type: 'type', suffix: 'suffix', token: 'token', transformation: 'transformation', loading: 'loading', rootMargin: 'root-margin', threshold: 'threshold', volume: null, playbackRate: null, defaultPlaybackRate: null, preservesPitch: null, placeholder: 'placeholder' };

export type CldVideoProps = WrapperProps<'cld-video'>;

/** A video player with the properties, methods and events of `<video>`. It fetches a poster when it nears the viewport, and no video until someone wants it. */
export const CldVideo: Wrapper<'cld-video'> = wrap('cld-video', attributes, withShell(videoShell));
