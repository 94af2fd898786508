import type { ViewStore } from '../analytics/view-store.js';
import { Refusal } from '../refusal.js';
import { flipSwitches, type Settings } from '../settings.js';
import type { Route } from './answer.js';
import { assertLocalCaller, preflightReply } from './cors.js';
import type { Faults } from './faults.js';
import { jsonReply } from './reply.js';
import type { RequestLog } from './request-log.js';

export const CONTROL_PREFIX = '/_emulator/';

export interface Controls {
  faults: Faults;
  log: RequestLog;
  settings: Settings;
  views: ViewStore;
  forgetPartialUploads: () => Promise<void>;
}

/** The switches of the programmatic API, for tests that run in a browser. */
export const controlRoute =
  (controls: Controls): Route =>
  async (exchange) => {
    assertLocalCaller(exchange.headers, 'The control routes');
    if (exchange.method === 'OPTIONS') return preflightReply(exchange.headers);
    const match = exchange.query.get('match') ?? undefined;
    switch (`${exchange.method} ${exchange.path.slice(CONTROL_PREFIX.length)}`) {
      case 'GET requests':
        return jsonReply(controls.log.matching(match));
      case 'GET views':
        return jsonReply(controls.views.matching(match));
      case 'POST settings':
        return jsonReply(flipSwitches(controls.settings, await exchange.json(1024)));
      case 'POST faults':
        controls.faults.add(await exchange.json(65_536));
        break;
      case 'DELETE faults':
        controls.faults.clear(match);
        break;
      case 'DELETE partial-uploads':
        await controls.forgetPartialUploads();
        break;
      default:
        throw new Refusal(404, `No control route ${exchange.method} ${exchange.path}`);
    }
    return jsonReply({ result: 'ok' });
  };
