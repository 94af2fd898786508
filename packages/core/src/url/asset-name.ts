/** Whether text that names an asset is a URL, absolute or relative. Anything else is a public ID. */
export const isUrl = (name: string): boolean => /^(https?:|data:|blob:|\.*\/)/.test(name);

/** A `src` as an absolute URL. One that is so already stays as it was written, since it may be signed. */
export const resolveSrc = (src: string, base: string): string => (/^[./]/.test(src) ? new URL(src, base).href : src);

/** Text that names an asset, as the option that it stands for. A relative URL is resolved where a base is given. */
export function assetNamed(name: string, base?: string): { src: string } | { publicId: string } {
  if (!isUrl(name)) return { publicId: name };
  return { src: base ? resolveSrc(name, base) : name };
}
