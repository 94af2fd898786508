// What some wrappers do beyond passing their props on.
import { h, inject, provide, ssrContextKey, type InjectionKey, type VNode } from 'vue';
import { settingsIn, templateAttributes, type ServerTag, type ShellMaker } from '@cld-elements/elements/shells';
import { isSimulated } from '@cld-elements/elements/simulated';
import { imageShell } from '#shell-makers';
import { asText } from '../as-text.js';
import { hidesChildren, needsTestImage, wrapperImage, wrapperShell, type Outer } from '../wrapper-shell.js';
import { serverTagsOf } from './server-tag.js';
import type { Addition, Rendering } from './wrap.js';

const outerKey: InjectionKey<() => Outer> = Symbol('cld-elements');

const useOuter = (): (() => Outer) => inject(outerKey, () => ({ settings: {} }));

const serverTagOf = ({ tagName, props, children }: Rendering, attrs: object): ServerTag => ({
  tagName,
  properties: { ...attrs, ...props },
  children: serverTagsOf(children),
});

/** Gives a context's settings to the wrappers inside it as well. */
export const withSettings: Addition = (props, attrs) => {
  const outer = useOuter();
  provide(outerKey, () => ({
    ...outer(),
    settings: settingsIn({ properties: props }, outer().settings),
    nonce: (attrs.nonce as string | undefined) ?? outer().nonce,
  }));
  return undefined;
};

/** Keeps the pictures inside a wrapper out of a server's HTML, where they would load before the element has decided. */
export const withHeldMedia: Addition = () => {
  const outer = useOuter();
  provide(outerKey, () => ({ ...outer(), isHeld: true }));
  return undefined;
};

/** Sends an element's shell from a server. The browser makes a shadow root of it, so hydration never sees it. */
export const withShell =
  (makeShell: ShellMaker): Addition =>
  (_, attrs, tagName) => {
    const outer = useOuter();
    const isOnServer = inject(ssrContextKey, undefined) !== undefined;
    if (isOnServer && hidesChildren(tagName)) provide(outerKey, () => ({ ...outer(), isHeld: true }));
    return (rendering) => {
      const innerHTML = isOnServer && wrapperShell(makeShell, serverTagOf(rendering, attrs), outer());
      const shell: VNode[] = innerHTML ? [h('template', { ...templateAttributes, innerHTML })] : [];
      const props = { ...rendering.props, ...asText(rendering.props) };
      return { ...rendering, props, children: [...shell, ...rendering.children] };
    };
  };

/** The same for an image. A unit test gets an `<img>`, to find by its role. */
export const withServerImage: Addition = (props, attrs, tagName) => {
  if (!isSimulated) return withShell(imageShell)(props, attrs, tagName);
  const outer = useOuter();
  return (rendering) => {
    const tag = serverTagOf(rendering, attrs);
    if (!needsTestImage(tag, outer())) return rendering;
    const { src, srcset, sizes } = wrapperImage(tag, outer()) ?? {};
    return { ...rendering, children: [h('img', { alt: props.alt ?? '', sizes, srcset, src }), ...rendering.children] };
  };
};
