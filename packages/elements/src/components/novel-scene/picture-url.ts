import { assetNamed, planImage, widthFor, type ImageOptions, type Plain } from '@cld-elements/core';
import { deliverySettings } from '../../controllers/settings.js';

export interface PictureOptions extends Plain<ImageOptions> {
  /** How wide it shows, in device pixels. */
  shownWidth: number;
}

/** The URL of a scene's picture, which is named by public ID or URL. */
export function pictureUrl(scene: Element, name: string, { shownWidth, ...options }: PictureOptions): string {
  const plan = planImage({ ...deliverySettings(scene), ...options, ...assetNamed(name, scene.baseURI) });
  return plan.url(plan.widths.length > 0 ? widthFor(shownWidth, plan.widths) : undefined);
}
