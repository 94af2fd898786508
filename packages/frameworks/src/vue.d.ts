// Types for the tags in Vue's templates. The build copies this file, so that it needs no Vue. The Vue app in
// test/frameworks checks it.
import type { HTMLAttributes, PublicProps } from 'vue';
import type { AttributesOf, ElementOf, EventsOf, Listener } from './bindings.js';
import type { Tags } from './generated/tags.js';

/** Vue's checker looks up `public-id` as `publicId`, and `@cld-load` as `onCldLoad`. */
type Camel<Name> = Name extends `${infer Head}-${infer Tail}` ? `${Head}${Capitalize<Camel<Tail>>}` : Name & string;

/** `v-model` reads `value` on each `input` event. */
type Model<Tag extends keyof Tags> =
  'input' extends EventsOf<Tag>
    ? ElementOf<Tag> extends { value: infer Value }
      ? { modelValue?: Value | null; 'onUpdate:modelValue'?: (value: never) => void }
      : unknown
    : unknown;

type OwnProps<Tag extends keyof Tags> = {
  [Name in keyof AttributesOf<Tag> as Camel<Name>]: AttributesOf<Tag>[Name];
} & {
  [Name in EventsOf<Tag> as Camel<`on-${Name}`>]?: Listener<ElementOf<Tag>, Name>;
} & Model<Tag>;

type CldTags = {
  [Tag in keyof Tags]: new () => ElementOf<Tag> & {
    $props: OwnProps<Tag> & Omit<HTMLAttributes & { slot?: string; part?: string }, keyof OwnProps<Tag>> & PublicProps;
  };
};

declare module 'vue' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- Only an interface merges with Vue's.
  interface GlobalComponents extends CldTags {}
}
