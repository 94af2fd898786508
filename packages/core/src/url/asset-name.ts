/** Whether text that names an asset is a URL, absolute or relative. Anything else is a public ID. */
export const isUrl = (name: string): boolean => /^(https?:|data:|blob:|\.*\/)/.test(name);

/** Text that names an asset, as the option that it stands for. */
export const assetNamed = (name: string): { src: string } | { publicId: string } =>
  isUrl(name) ? { src: name } : { publicId: name };
