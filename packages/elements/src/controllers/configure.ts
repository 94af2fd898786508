import { deliveryBaseOf, type UrlGenConfig } from '@cld-elements/core';
import { page, refreshAll, stringsFor, type Settings, type Translations } from '../base/page.js';

export interface Configuration extends Settings, UrlGenConfig {
  /** Strings to use in place of the English ones, by language: `{ de: { imageFailed: '…' } }`. */
  strings?: Translations;
}

/** Sets page-wide defaults and updates what is on the page. Names left out keep their value; `null` clears one. */
export function configure({ cloud, url, strings = {}, ...settings }: Configuration): void {
  const cloudName = cloud?.cloudName ?? settings.cloudName ?? page.settings.cloudName ?? undefined;
  if (cloud) page.settings.cloudName = cloudName;
  if (url) page.settings.deliveryBase = deliveryBaseOf({ cloud: { cloudName }, url });
  Object.assign(page.settings, settings);
  for (const [language, table] of Object.entries(strings)) {
    Object.assign(stringsFor(language.toLowerCase()), table);
  }
  refreshAll();
}
