import type { AssetRecord } from '@cld-elements/core';

export interface Photo extends AssetRecord {
  bytes: number;
  display_name?: string;
}

/** Where the demo's media live: the emulator, or a real account. */
export interface DemoCloud {
  cloudName: string;
  apiKey: string;
  apiSecret: string;
  deliveryBase: string;
  apiBase: string;
  emulated: boolean;
  /** The account delivers only what the server has signed. */
  strictTransformations?: boolean;
  /** The user's own pictures. */
  photos: Photo[];
  /** One line for the top of every page. */
  note: string;
  /** Only the emulator can send webhooks to a loopback address. */
  setNotificationUrl?(url: string): void;
  close(): Promise<void>;
}
