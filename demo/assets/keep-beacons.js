// The analytics package's host is fixed, and the demo must not report to it.
const sendBeacon = navigator.sendBeacon.bind(navigator);
navigator.sendBeacon = (_, data) => sendBeacon('/api/beacon', data);
