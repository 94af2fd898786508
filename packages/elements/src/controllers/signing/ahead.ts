// What a reader is likely to want next. It is signed along with what they want now, so that moving on costs no call.
import { mostPages, type ImageOptions, type Plain } from '@cld-elements/core';
import { pick } from '../../base/property.js';
import { itemLists } from '../item-lists.js';
import { urlOf, type Signable } from './signable.js';

const behind = 4;
const ahead = 26;

const assetNames = ['publicId', 'src', 'asset', 'version', 'type', 'transformation'] as const;

/** The same options for each of the pictures around an image's own, in the list whose shadow root it is in. */
export function itemsAround<Options extends Plain<ImageOptions>>(image: Element, options: Options): Options[] {
  const items = itemLists.get(image.getRootNode())?.() ?? [];
  const nameOf = ({ asset, src, publicId }: Pick<Plain<ImageOptions>, 'asset' | 'src' | 'publicId'>): unknown =>
    asset || src || publicId;
  const index = items.findIndex((item) => nameOf(item) === nameOf(options));
  return items
    .slice(Math.max(0, index - behind), index + ahead)
    .filter(({ resourceType, transformation }) => resourceType !== 'video' && !(transformation instanceof Object))
    .map((item) => ({ ...options, ...pick(item, assetNames) }));
}

const pageParameter = /(?<=^|,)pg_(\d+)$/;

/** For a page of a PDF, the URLs of the pages around it. */
export function pagesAround({ parts }: Signable): string[] {
  const [first = '', ...others] = parts.transformation;
  const page = Number(pageParameter.exec(first)?.[1]);
  if (!(page <= mostPages)) return [];
  return Array.from({ length: behind + ahead }, (_, index) => page - behind + index)
    .filter((each) => each >= 1 && each <= mostPages)
    .map((each) => urlOf({ ...parts, transformation: [first.replace(pageParameter, `pg_${each}`), ...others] }, {}));
}
