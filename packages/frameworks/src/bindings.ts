import type { Tags } from './generated/tags.js';

/** Any event that an element fires: the library's own, those of `<video>`, and those of a form control. */
export type EventName = keyof HTMLVideoElementEventMap;

/** A handler for one of an element's events. */
export type Listener<Host, Name extends EventName> = (
  event: HTMLVideoElementEventMap[Name] & { currentTarget: Host },
) => void;

/** Some of an element's properties, each of which a template may leave out or clear. */
export type Settable<Host, Names extends keyof Host> = { [Name in Names]?: Host[Name] | null | undefined };

export type ElementOf<Tag extends keyof Tags> = Tags[Tag]['element'];

export type EventsOf<Tag extends keyof Tags> = Tags[Tag]['events'];

/** The names of a tag's properties that can be set. */
export type PropertiesOf<Tag extends keyof Tags> = keyof Tags[Tag]['attributes'] & keyof ElementOf<Tag>;

/** A tag's properties under the names of their attributes, and under their own where they have none. */
export type AttributesOf<Tag extends keyof Tags> = {
  [
    Name in PropertiesOf<Tag> as Tags[Tag]['attributes'][Name] extends infer Attribute extends string ? Attribute : Name
  ]?:
    | ElementOf<Tag>[Name]
    // An attribute is text, so a number may be written as such.
    | (Tags[Tag]['attributes'][Name] extends string
        ? number extends ElementOf<Tag>[Name]
          ? `${number}`
          : never
        : never)
    | (true extends ElementOf<Tag>[Name] ? '' : never)
    | null
    | undefined;
};
