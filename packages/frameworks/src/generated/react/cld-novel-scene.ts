'use client';
// Written by `npm run manifest`.
import '@cld-elements/elements/novel-scene';
import type { CldNovelScene as Host } from '@cld-elements/elements/novel-scene';
import { wrap, type WrapperProps } from '../../react/wrap.js';

const attributes = { cloudName: 'cloud-name', deliveryBase: 'delivery-base', server: 'server', headers: null, imageWidths: 'image-widths', quality: 'quality', signed: 'signed', label: 'label', backgroundId: 'background-id', characterId: 'character-id', windowFrameId: 'window-frame-id', nextArrowId: 'next-arrow-id', speaker: 'speaker', dialogue: 'dialogue', lines: null, ink: null, src: 'src', index: 'index', storyId: 'story-id', autosave: 'autosave', speed: 'speed', auto: 'auto', muted: 'muted', loading: 'loading', rootMargin: 'root-margin', threshold: 'threshold' };
const events = { onCldAdvance: 'cld-advance', onCldChoice: 'cld-choice', onCldEnd: 'cld-end', onCldLoad: 'cld-load', onCldError: 'cld-error' } as const;

export type CldNovelSceneProps = WrapperProps<Host, keyof typeof attributes, typeof events>;

/** A visual novel: one scene from attributes, or a whole story from a script, with choices and saves. */
export const CldNovelScene = wrap<Host, CldNovelSceneProps>('cld-novel-scene', attributes, events);
