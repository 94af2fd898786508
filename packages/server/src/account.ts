export interface Account {
  cloudName: string;
  apiKey: string;
  apiSecret: string;
  /** All that stands before `/v1_1/`. */
  apiBase: string;
  /** All that stands before `/image/upload/`. */
  deliveryBase: string;
  /** What the account signs with: `sha1` unless it was switched. */
  signatureAlgorithm: 'sha1' | 'sha256';
}

const cloudinaryUrlForm = /^cloudinary:\/\/(?<key>[^:]+):(?<secret>.+)@(?<cloud>[\w-]+)\/?(?<query>\?.*)?$/;

const withoutEndSlash = (base: string): string => base.replace(/\/+$/, '');

/** Names the missing options. The variable's value is never quoted, since it holds the secret. */
function incomplete(credentials: Record<string, string | undefined>, variable: string): Error {
  const missing = Object.keys(credentials).filter((name) => !credentials[name]);
  const remedy = variable ? 'CLOUDINARY_URL is set, but does not have the form' : 'Or set CLOUDINARY_URL to';
  return new Error(
    `The Cloudinary account lacks ${missing.join(', ')}. Pass what is missing as options. ` +
      `${remedy} cloudinary://<key>:<secret>@<cloud name>.`,
  );
}

/** The settings that are not given come from the query of `CLOUDINARY_URL`, or else are Cloudinary's own. */
function settingsOf(
  options: Partial<Account>,
  cloudName: string,
  query: URLSearchParams,
): Pick<Account, 'apiBase' | 'deliveryBase' | 'signatureAlgorithm'> {
  const algorithm = query.get('signature_algorithm') === 'sha256' ? 'sha256' : 'sha1';
  return {
    apiBase: withoutEndSlash(options.apiBase ?? query.get('upload_prefix') ?? 'https://api.cloudinary.com'),
    deliveryBase: withoutEndSlash(options.deliveryBase ?? `https://res.cloudinary.com/${cloudName}`),
    signatureAlgorithm: options.signatureAlgorithm ?? algorithm,
  };
}

/** Fills the account in from `CLOUDINARY_URL`, and throws when something is still missing. */
export function resolveAccount(options: Partial<Account>): Account {
  const variable = process.env.CLOUDINARY_URL?.trim() ?? '';
  const parts = cloudinaryUrlForm.exec(variable)?.groups ?? {};
  const { cloudName = parts.cloud, apiKey = parts.key, apiSecret = parts.secret } = options;
  if (!cloudName || !apiKey || !apiSecret) {
    throw incomplete({ cloudName, apiKey, apiSecret }, parts.cloud ? '' : variable);
  }
  const query = new URLSearchParams(cloudName === parts.cloud ? parts.query : '');
  return { cloudName, apiKey, apiSecret, ...settingsOf(options, cloudName, query) };
}
