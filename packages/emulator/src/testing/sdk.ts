import type { Emulator } from '../index.js';

/**
 * The unmodified official SDK, aimed at the emulator. It reads `CLOUDINARY_URL` once, on import, and picks http or
 * https from it, so a test file can do this for one emulator only.
 */
export async function sdkFor(emulator: Emulator) {
  process.env.CLOUDINARY_URL = emulator.cloudinaryUrl;
  const { v2: sdk } = await import('cloudinary');
  sdk.config({ secure: false, cname: new URL(emulator.url).host, urlAnalytics: false });
  return sdk;
}
