import type { Cloud } from '../cloud.js';
import { jsonReply, type Reply } from '../http/reply.js';
import { notImplemented, Refusal } from '../refusal.js';
import { isoSeconds } from '../store/asset.js';
import { describeResource } from '../store/descriptions.js';
import type { DeliveryUrl } from './delivery-url.js';

const MAX_LISTED = 1000;

/** Answers `/<resource type>/list/<tag>.json`, newest first. */
export function tagListReply(cloud: Cloud, url: DeliveryUrl, vouchedFor: boolean): Reply {
  if (!cloud.settings.resourceList && !vouchedFor) {
    throw new Refusal(401, 'Resources of type list are restricted in this account');
  }
  if (url.transformation) throw notImplemented(`${url.transformation} on a list`);
  const tag = /^(.+)\.json$/s.exec(url.publicId)?.[1];
  if (!tag) throw new Refusal(404, `Resource not found - ${url.publicId}`);
  const resources = cloud.assets
    .all()
    .filter((asset) => asset.tags.includes(tag) && (url.anyResourceType || asset.resourceType === url.resourceType))
    .reverse()
    .sort((a, b) => b.createdAt.localeCompare(a.createdAt))
    .slice(0, MAX_LISTED)
    .map((asset) => {
      const {
        url: _,
        secure_url,
        tags,
        bytes,
        display_name,
        resource_type,
        ...listed
      } = describeResource(cloud, asset);
      return url.anyResourceType ? { ...listed, resource_type } : listed;
    });
  if (resources.length === 0) throw new Refusal(404, `Resource not found - No resources found for type list ${tag}`);
  return jsonReply({ resources, updated_at: isoSeconds(new Date()) }, 200, { 'Cache-Control': 'public, max-age=60' });
}
