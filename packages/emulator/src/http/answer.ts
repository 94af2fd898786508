import { once } from 'node:events';
import { STATUS_CODES } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf, Refusal } from '../refusal.js';
import type { Exchange } from './exchange.js';
import type { Fault } from './faults.js';
import { errorReply, type Reply } from './reply.js';

export type Route = (exchange: Exchange) => Reply | Promise<Reply>;

const FAULT_MESSAGES: Record<number, string> = { 420: 'Rate Limit Exceeded', 423: 'Resource is still processing' };

async function replyOf(exchange: Exchange, route: Route, { status, error }: Fault): Promise<Reply> {
  if (status !== undefined || error !== undefined) {
    const code = status ?? 500;
    return errorReply(code, error ?? FAULT_MESSAGES[code] ?? STATUS_CODES[code] ?? 'Injected fault');
  }
  try {
    return await route(exchange);
  } catch (failure) {
    if (failure instanceof Refusal) return errorReply(failure.status, failure.message);
    return errorReply(500, `The emulator failed: ${messageOf(failure)}`);
  }
}

/** Sees an exchange through to its end, suffering the fault on the way. Never rejects. */
export async function answer(exchange: Exchange, route: Route, fault: Fault = {}): Promise<void> {
  let reply: Reply | undefined;
  try {
    exchange.bandwidth = fault.bandwidth ?? Infinity;
    if (fault.latency) await sleep(fault.latency, undefined, { signal: exchange.ended });
    if (fault.drop === 'request') return exchange.cut();
    if (fault.stall) {
      // A socket that is not being read would not notice the client leaving.
      await exchange.drain();
      if (!exchange.ended.aborted) await once(exchange.ended, 'abort');
      return;
    }
    reply = await replyOf(exchange, route, fault);
    await exchange.drain();
    if (fault.drop === 'response' || exchange.ended.aborted) return exchange.cut();
    await exchange.send(reply);
  } catch {
    // The connection broke, so there is no one left to tell.
    exchange.cut();
  } finally {
    if (reply?.body && !Buffer.isBuffer(reply.body)) await reply.body.file.close().catch(() => undefined);
  }
}
