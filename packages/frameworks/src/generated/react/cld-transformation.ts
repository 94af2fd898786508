'use client';
// Written by `npm run manifest`.
import '@cld-elements/elements/transformation';
import type { CldTransformation as Host } from '@cld-elements/elements/transformation';
import { wrap, type WrapperProps } from '../../react/wrap.js';
import { CldTransformation as Step } from '@cld-elements/elements/transformation';
import { knowSteps } from '../../wrapper-shell.js';

knowSteps(Step);

const attributes = { width: 'width', height: 'height', aspectRatio: 'aspect-ratio', crop: 'crop', gravity: 'gravity', zoom: 'zoom', x: 'x', y: 'y', dpr: 'dpr', effect: 'effect', radius: 'radius', angle: 'angle', border: 'border', background: 'background', color: 'color', opacity: 'opacity', flags: 'flags', format: 'format', quality: 'quality', named: 'named', page: 'page', defaultImage: 'default-image', startOffset: 'start-offset', endOffset: 'end-offset', duration: 'duration', videoCodec: 'video-codec', audioCodec: 'audio-codec', bitRate: 'bit-rate', fps: 'fps', overlay: 'overlay', underlay: 'underlay', text: 'text', fontFamily: 'font-family', fontSize: 'font-size', fontWeight: 'font-weight', fontStyle: 'font-style', if: 'if', raw: 'raw', media: 'media' };
const events = { } as const;

export type CldTransformationProps = WrapperProps<Host, keyof typeof attributes, typeof events>;

/** One step of its parent's transformation. Steps nested in a layer transform that layer. */
export const CldTransformation = wrap<Host, CldTransformationProps>('cld-transformation', attributes, events);
