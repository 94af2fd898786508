import assert from 'node:assert/strict';
import type { Emulator } from '../index.js';

/**
 * The unmodified official SDK, aimed at the emulator. It reads `CLOUDINARY_URL` once, on import, and picks http or
 * https from it, so a test file can do this for one emulator only.
 */
export async function sdkFor(emulator: Emulator) {
  process.env.CLOUDINARY_URL = emulator.cloudinaryUrl;
  const { v2: sdk } = await import('cloudinary');
  const { uploader, api, utils } = sdk;

  /** `url()` ignores a global `secure: false`, and would then point at the real service. */
  function url(publicId: string, options: object): string {
    const built = sdk.url(publicId, { ...options, secure: false, cname: new URL(emulator.url).host });
    assert.ok(built.startsWith(`${emulator.deliveryBase}/`), `${built} is not on the emulator`);
    return built;
  }

  return { uploader, api, utils, url };
}
