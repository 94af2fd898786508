// Types for the tags themselves in React's JSX. Properties and `oncld-…` handlers work from React 19 on.
import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { AttributesOf, ElementOf, EventsOf, Listener, PropertiesOf, Settable } from './bindings.js';
import type { Tags } from './generated/tags.js';

type OwnProps<Tag extends keyof Tags> = AttributesOf<Tag> &
  Omit<Settable<ElementOf<Tag>, PropertiesOf<Tag>>, keyof AttributesOf<Tag>> & {
    [Name in EventsOf<Tag> as `on${Name}`]?: Listener<ElementOf<Tag>, Name>;
  } & { class?: string };

type CldTags = {
  [Tag in keyof Tags]: OwnProps<Tag> &
    Omit<DetailedHTMLProps<HTMLAttributes<ElementOf<Tag>>, ElementOf<Tag>>, keyof OwnProps<Tag>>;
};

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React's types keep the tags in this namespace.
  namespace JSX {
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- Only an interface merges with React's.
    interface IntrinsicElements extends CldTags {}
  }
}
