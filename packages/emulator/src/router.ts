import { adminApi } from './admin/route.js';
import { BEACON_PATH, receiveBeacon } from './analytics/routes.js';
import type { Cloud } from './cloud.js';
import { deliver } from './delivery/route.js';
import { VIDEO_SERVICE_PREFIX, videoServiceReply } from './delivery/video-service.js';
import { answer, type Route } from './http/answer.js';
import { CONTROL_PREFIX, controlRoute, type Controls } from './http/control.js';
import { preflightReply } from './http/cors.js';
import type { Exchange } from './http/exchange.js';
import type { Reply } from './http/reply.js';
import { notImplemented, Refusal } from './refusal.js';
import { uploadApi } from './upload/route.js';

async function callApi(cloud: Cloud, exchange: Exchange, [cloudName, ...rest]: string[]): Promise<Reply> {
  if (cloudName !== cloud.settings.cloud) {
    throw new Refusal(401, `Unknown API key for the cloud ${cloudName}. This emulator is ${cloud.settings.cloud}.`);
  }
  const path = rest.join('/');
  const reply = (await uploadApi(cloud, exchange, path)) ?? (await adminApi(cloud, exchange, path));
  if (!reply) throw notImplemented(`${exchange.method} ${path}`);
  return reply;
}

const cloudRoute =
  (cloud: Cloud): Route =>
  (exchange) => {
    if (exchange.path === BEACON_PATH) return receiveBeacon(cloud, exchange);
    const [, first = '', ...rest] = exchange.path.split('/');
    if (first === 'v1_1') return callApi(cloud, exchange, rest);
    if (first !== cloud.settings.cloud) {
      throw new Refusal(404, `Unknown customer ${first}. This emulator serves ${cloud.deliveryBase}/`);
    }
    if (exchange.method !== 'GET' && exchange.method !== 'HEAD') {
      throw new Refusal(405, `Delivery URLs take GET and HEAD, not ${exchange.method}`);
    }
    const path = rest.join('/');
    if (!path.startsWith(VIDEO_SERVICE_PREFIX)) return deliver(cloud, exchange, path);
    return videoServiceReply(cloud, exchange, path.slice(VIDEO_SERVICE_PREFIX.length));
  };

/** Control requests and preflights stay out of the log and suffer no faults: a test counts only its own requests. */
export function dispatch(cloud: Cloud, controls: Controls, exchange: Exchange): Promise<void> {
  if (exchange.path.startsWith(CONTROL_PREFIX)) return answer(exchange, controlRoute(controls));
  if (exchange.method === 'OPTIONS') return answer(exchange, () => preflightReply(exchange.headers));
  controls.log.add(exchange.entry);
  return answer(exchange, cloudRoute(cloud), controls.faults.take(exchange.request));
}
