// Calls a server's `sign` route every 20 ms until it is told to stop, and reports how long each call took. It does not
// wait for one call before the next, so that a server that is held up counts for all the calls that it holds.
async function timedCall() {
  const start = performance.now();
  const response = await fetch(`${process.argv[2]}/sign`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: '{"paramsToSign":{}}',
  });
  if (!(await response.json()).signature) throw new Error(`sign answered ${response.status}.`);
  return performance.now() - start;
}

await timedCall();
const calls = [];
const timer = setInterval(() => calls.push(timedCall()), 20);
process.once('message', async () => {
  clearInterval(timer);
  process.send(await Promise.all(calls));
});
process.send('started');
