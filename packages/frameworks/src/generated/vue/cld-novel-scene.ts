// Written by `npm run manifest`.
import '@cld-elements/elements/novel-scene';
import type { Wrapper, WrapperProps } from '../../vue/tag-types.js';
import { wrap } from '../../vue/wrap.js';

const attributes = { cloudName: 'cloud-name', deliveryBase: 'delivery-base', server: 'server', headers: null, imageWidths: 'image-widths', quality: 'quality', signed: 'signed', label: 'label', backgroundId: 'background-id', characterId: 'character-id', windowFrameId: 'window-frame-id', nextArrowId: 'next-arrow-id', speaker: 'speaker', dialogue: 'dialogue', lines: null, ink: null, src: 'src', index: 'index', storyId: 'story-id', autosave: 'autosave', speed: 'speed', auto: 'auto', muted: 'muted', loading: 'loading', rootMargin: 'root-margin', threshold: 'threshold' };

export type CldNovelSceneProps = WrapperProps<'cld-novel-scene'>;

/** A visual novel: one scene from attributes, or a whole story from a script, with choices and saves. */
export const CldNovelScene: Wrapper<'cld-novel-scene'> = wrap('cld-novel-scene', attributes);
