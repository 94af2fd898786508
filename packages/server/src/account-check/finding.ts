/** What `cld-account check` has learnt about one of an account's settings. */
export interface Finding {
  name: 'folders' | 'caps' | 'lists' | 'fetch' | 'pdf' | 'strict' | 'preset';
  /** `stops` when the setting keeps an element from working, and `unknown` when it could not be learnt. */
  status: 'ok' | 'stops' | 'unknown';
  summary: string;
  /** What the setting keeps from working. */
  stops?: string;
  remedy?: string;
  /** The same as data, where there are figures. */
  values?: Record<string, string | number | undefined>;
}

export const unknown = (name: Finding['name'], reason: string): Finding => ({
  name,
  status: 'unknown',
  summary: `Could not be learnt. ${reason}`,
});
