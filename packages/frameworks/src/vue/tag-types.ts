// Types for the tags and their wrappers in Vue's templates. The Vue app in test/frameworks checks them.
import type { HTMLAttributes, PublicProps } from 'vue';
import type { AttributesOf, ElementOf, EventsOf, Listener, PropertiesOf, Settable } from '../bindings.js';
import type { Tags } from '../generated/tags.js';

/** Vue's checker looks up `public-id` as `publicId`, and `@cld-load` as `onCldLoad`. */
export type Camel<Name> = Name extends `${infer Head}-${infer Tail}`
  ? `${Head}${Capitalize<Camel<Tail>>}`
  : Name & string;

/** `v-model` reads `value` on each `input` event. */
export type Model<Tag extends keyof Tags> =
  'input' extends EventsOf<Tag>
    ? ElementOf<Tag> extends { value: infer Value }
      ? { modelValue?: Value | null; 'onUpdate:modelValue'?: (value: never) => void }
      : unknown
    : unknown;

export type OwnProps<Tag extends keyof Tags> = {
  [Name in keyof AttributesOf<Tag> as Camel<Name>]: AttributesOf<Tag>[Name];
} & {
  [Name in EventsOf<Tag> as Camel<`on-${Name}`>]?: Listener<ElementOf<Tag>, Name>;
} & Model<Tag>;

type WithHtml<Own> = Own &
  Omit<HTMLAttributes & { slot?: string; part?: string; nonce?: string }, keyof Own> &
  PublicProps;

export type CldTags = {
  [Tag in keyof Tags]: new () => ElementOf<Tag> & { $props: WithHtml<OwnProps<Tag>> };
};

/** The props of a tag's wrapper: those of the tag, and each property under its own name. */
export type WrapperProps<Tag extends keyof Tags> = WithHtml<
  OwnProps<Tag> & Omit<Settable<ElementOf<Tag>, PropertiesOf<Tag>>, keyof OwnProps<Tag>>
>;

/** A template ref to one has the element as `$el`. */
export type Wrapper<Tag extends keyof Tags> = new () => { $props: WrapperProps<Tag>; $el: ElementOf<Tag> };

declare module 'vue' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- Only an interface merges with Vue's.
  interface GlobalComponents extends CldTags {}
}
