import { serverReply } from '../call-server.js';
import { Deadline } from '../deadline.js';
import { fail } from '../error.js';
import { apiUrl } from './api-url.js';
import { toFields } from './fields.js';
import type { Signature, Signer, UploadOptions } from './types.js';

/** What one request needs besides the file. */
export interface Ticket {
  url: string;
  fields: Record<string, string>;
}

/** A signature lasts an hour. One that is older than this is renewed, so that a slow chunk still arrives in time. */
const renewAfter = 10 * 60_000;
const tolerableSkew = 60_000;

/** The fields that were put to the signer, and its reply. */
interface Exchange {
  asked: Record<string, string>;
  reply: Partial<Signature>;
}

/** Runs an app's signing function. One that hangs, or whose `fetch` fails, counts as a network error and is retried. */
async function withDeadline<Reply>(sign: () => Promise<Reply>, timeout: number, signal: AbortSignal): Promise<Reply> {
  const deadline = new Deadline(timeout, signal);
  try {
    return await deadline.race(sign());
  } catch (error) {
    if (deadline.signal.aborted) fail('network', 'The signing function did not answer.');
    if (error instanceof TypeError) fail('network', `The signing function failed: ${error.message}.`);
    throw error;
  } finally {
    deadline.end();
  }
}

/** Signs an upload's fields just before they are sent, and again when the signature grows old. */
export class Credentials {
  /** Whether the public ID that was asked for is the one that is sent, or stands for it. */
  keepsId = true;

  #ticket?: Promise<Ticket>;
  #signedAt = 0;
  /** How far the server's clock is ahead of this device's. */
  #skew = 0;

  constructor(
    private readonly fields: Record<string, string>,
    private readonly options: UploadOptions,
  ) {}

  /** Parallel chunks share one signature. */
  get(signal: AbortSignal): Promise<Ticket> {
    if (!this.#ticket || Math.abs(Date.now() - this.#signedAt) > renewAfter) {
      this.#signedAt = Date.now();
      this.#ticket = this.#issue(signal);
      this.#ticket.catch(() => this.expire());
    }
    return this.#ticket;
  }

  expire(): void {
    this.#ticket = undefined;
  }

  async #issue(signal: AbortSignal): Promise<Ticket> {
    const { sign, signatureEndpoint, apiBase, resourceType } = this.options;
    let { cloudName } = this.options;
    let { fields } = this;
    if (sign || signatureEndpoint) {
      const { asked, reply } = sign ? await this.#askFunction(sign, signal) : await this.#askEndpoint(signal);
      cloudName = reply.cloud_name ?? cloudName;
      this.keepsId = !reply.params || Boolean(reply.unique) || reply.params.public_id === asked.public_id;
      fields = this.#signedFields({ asked, reply });
    } else if (!fields.upload_preset) {
      fail(
        'invalid-option',
        'Nothing permits this upload. Set upload-preset to an unsigned preset, or signature-endpoint.',
      );
    }
    return { url: apiUrl({ apiBase, cloudName }, resourceType || 'auto', 'upload'), fields };
  }

  #signedFields({ asked, reply }: Exchange): Record<string, string> {
    const { signature, params, timestamp = asked.timestamp, folder = asked.folder } = reply;
    const { apiKey } = this.options;
    if (!signature) fail('refused', 'The signer answered with no signature. It must give { signature }.');
    if (reply.api_key == null && !apiKey) fail('invalid-option', 'The signer did not name the API key. Set api-key.');
    return toFields({ ...(params ?? { ...asked, timestamp, folder }), signature, api_key: reply.api_key ?? apiKey });
  }

  #fieldsToSign(): Record<string, string> {
    return { ...this.fields, timestamp: `${Math.floor((Date.now() + this.#skew) / 1000)}` };
  }

  async #askFunction(sign: Signer, signal: AbortSignal): Promise<Exchange> {
    const asked = this.#fieldsToSign();
    const reply = await withDeadline(async () => sign({ ...asked }, signal), this.options.timeout ?? 30_000, signal);
    return { asked, reply: typeof reply === 'string' ? { signature: reply } : (reply ?? {}) };
  }

  async #askEndpoint(signal: AbortSignal, { mayCorrectClock = true } = {}): Promise<Exchange> {
    const { signatureEndpoint, signatureHeaders: headers, timeout } = this.options;
    const asked = this.#fieldsToSign();
    const request = { json: { paramsToSign: asked }, headers, signal, timeout: timeout ?? undefined };
    const { body, error, date } = await serverReply<Signature>(`${signatureEndpoint}`, {
      ...request,
      // One without a signature gets a message of its own, as a signing function's reply does.
      isExpected: (reply) => !Array.isArray(reply),
    });
    // An endpoint signs the time that it is sent, so a wrong clock is put right from the reply and it is asked again.
    if (mayCorrectClock && Math.abs(date - Date.now() - this.#skew) > tolerableSkew) {
      this.#skew = date - Date.now();
      return this.#askEndpoint(signal, { mayCorrectClock: false });
    }
    if (error) throw error;
    return { asked, reply: body };
  }
}
