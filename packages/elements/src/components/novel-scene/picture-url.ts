import { assetNamed, planImage, widthFor, type ImageOptions, type ImagePlan, type Plain } from '@cld-elements/core';
import { deliverySettings } from '../../controllers/settings.js';

export interface PictureOptions extends Plain<ImageOptions> {
  /** How wide it shows, in device pixels. */
  shownWidth: number;
}

/** The URL of a scene's picture, which is named by public ID or URL, and the plan that it is from. */
export function pictureUrl(
  scene: Element,
  name: string,
  { shownWidth, ...options }: PictureOptions,
): { url: string; picture: ImagePlan } {
  const picture = planImage({ ...deliverySettings(scene), ...options, ...assetNamed(name, scene.baseURI) });
  return { url: picture.url(picture.widths.length > 0 ? widthFor(shownWidth, picture.widths) : undefined), picture };
}
