import type { PDFDocument } from '@cantoo/pdf-lib';
import { assetUrl } from '@cld-elements/core';
import { signing } from '../delivery.js';
import { Refusal, stopIfLeft } from '../refusal.js';
import type { Settings } from '../settings.js';
import { deliver, expectType, readWhole } from '../upstream.js';
import type { Lease } from './byte-budget.js';
import type { Visit } from './portal-visit.js';

/** Even a small file takes its time, so this keeps the line of those that wait for their turn short. */
const smallestShare = 4e6;

function checkSize(bytes: number, { facts }: Visit, settings: Settings): void {
  const limit = settings.pdf?.maxBytes ?? 100e6;
  if (bytes <= limit) return;
  throw new Refusal(413, 'too-large', `"${facts.name}" is over the ${limit} bytes that the server will stamp.`);
}

/** Waits for room to hold the document. The caller must release it. */
export function reserveRoom(visit: Visit, settings: Settings): Promise<Lease> {
  checkSize(visit.facts.bytes, visit, settings);
  return settings.pdfsInHand.reserve(Math.max(smallestShare, visit.facts.bytes), visit.request.signal);
}

async function fetchOriginal(visit: Visit, settings: Settings, lease: Lease): Promise<Buffer> {
  const { request, publicId, facts } = visit;
  const where = facts.isRaw ? ({ resourceType: 'raw' } as const) : { extension: 'pdf' };
  const url = assetUrl({ ...signing(settings), publicId, type: 'authenticated', version: facts.version, ...where });
  const upstream = await deliver(url, 'application/pdf', request, settings);
  // A raw file has whatever type its name suggests.
  if (!facts.isRaw) await expectType(upstream, (type) => type === 'application/pdf');
  // The file may have been replaced since its size was looked up.
  return readWhole(upstream, (size) => {
    checkSize(size, visit, settings);
    lease.cover(size);
  });
}

/**
 * Fetches and opens the unmarked document, and works on it. Only one is open at a time: an open one takes many times
 * its size on the heap, and on one thread two would be no quicker.
 */
export async function withOriginal<Result>(
  visit: Visit,
  settings: Settings,
  lease: Lease,
  work: (document: PDFDocument) => Promise<Result>,
): Promise<Result> {
  const bytes = await fetchOriginal(visit, settings, lease);
  const { openPdf } = await import('./stamp.js');
  return settings.cache.inTurn('open document', async () => {
    stopIfLeft(visit.request.signal);
    return work(await openPdf(bytes, visit.facts.name));
  });
}
