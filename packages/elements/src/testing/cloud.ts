/** The emulator that the test runner started. */
export const cloud = window.testCloud;

let counter = Date.now() % 1e9;

/** A version that no other test uses, so that its requests can be told apart and no cache holds them. */
export const unique = () => 1e9 + counter++;

const control = (path, init?) => fetch(`${cloud.url}/_emulator/${path}`, init);

export async function addFault(fault) {
  const response = await control('faults', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ ...fault, match: fault.match && `${fault.match}` }),
  });
  if (!response.ok) throw new Error(await response.text());
}

// The analytics package's host is fixed, so whatever it sends is turned to the emulator.
const sendBeacon = navigator.sendBeacon.bind(navigator);
navigator.sendBeacon = (url, data) => sendBeacon(cloud.url + new URL(url).pathname, data);

/** The analytics beacons that mention a text. */
export const views = async (match) => (await control(`views?match=${match}`)).json();

export const clearFaults = () => control('faults', { method: 'DELETE' });

/** What the emulator has received, preflights aside. */
export const requests = async (match) =>
  (await (await control(`requests?match=${encodeURIComponent(match)}`)).json()).filter(
    ({ method }) => method !== 'OPTIONS',
  );

/** Adds an asset of one `color` or a copy of a `video`, or `views` or `usage`. */
export const seed = async (what) => (await fetch('/api/seed', { method: 'POST', body: JSON.stringify(what) })).json();
