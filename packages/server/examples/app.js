// Stands for your own app: its sessions and its database.

/** @type {Map<string, string | undefined>} */
export const owners = new Map();

/**
 * Replace this with your session check. It trusts a cookie that anyone can set.
 * @param {{ request: Request }} asked
 * @returns {{ id: string } | false}
 */
export function signedIn({ request }) {
  const id = /\buser=(\w+)/.exec(request.headers.get('cookie') ?? '')?.[1];
  return id ? { id } : false;
}

/** @type {import('@cld-elements/server').HandlerOptions} */
export const options = {
  // An action that is not listed gets 403.
  authorize: { sign: signedIn, verify: signedIn },
  upload: { folder: ({ viewer }) => `users/${viewer?.id}`, formats: ['jpg', 'png', 'webp'] },
  onUpload: ({ publicId, viewer }) => owners.set(publicId, viewer?.id),
};
