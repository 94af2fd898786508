/** A configuration object of `@cloudinary/url-gen`. */
export interface UrlGenConfig {
  cloud?: { cloudName?: string };
  url?: { secure?: boolean; privateCdn?: boolean; secureDistribution?: string; cname?: string };
}

/** The delivery base that a url-gen configuration chooses, or `undefined` when it names no host of its own. */
export function deliveryBaseOf({ cloud, url = {} }: UrlGenConfig): string | undefined {
  const { secure = true, privateCdn, secureDistribution, cname } = url;
  const name = cloud?.cloudName;
  if (!name) return;
  if (!secure) return cname && `http://${cname}/${name}`;
  if (privateCdn) return `https://${secureDistribution || `${name}-res.cloudinary.com`}`;
  return secureDistribution && `https://${secureDistribution}/${name}`;
}
