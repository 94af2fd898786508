import type { Account } from '../account.js';
import { createAuthorizer } from '../authorization.js';
import { resolveSettings } from '../settings.js';
import { checkCaps, checkFolders, checkPreset, recentImages } from './admin-checks.js';
import { checkFetch, checkLists, checkPdfs, checkStrict } from './delivery-checks.js';
import { unknown, type Finding } from './finding.js';

/** One check that fails does not end the others. */
async function attempt(name: Finding['name'], check: Promise<Finding>): Promise<Finding> {
  try {
    return await check;
  } catch (error) {
    return unknown(name, (error as Error).message);
  }
}

/** Makes at most four calls to the Admin API and four to delivery. It throws when the account cannot be read at all. */
export async function checkAccount(account: Account, preset?: string): Promise<Finding[]> {
  const settings = resolveSettings(account, createAuthorizer({}, console.error));
  const images = await recentImages(settings);
  return Promise.all([
    attempt('folders', checkFolders(settings)),
    attempt('caps', checkCaps(settings)),
    attempt('lists', checkLists(settings)),
    attempt('fetch', checkFetch(settings)),
    attempt('pdf', checkPdfs(settings, images)),
    attempt('strict', checkStrict(settings, images)),
    attempt('preset', checkPreset(settings, preset)),
  ]);
}
