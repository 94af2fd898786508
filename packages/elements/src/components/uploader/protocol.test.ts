// core's upload(), through a browser's XMLHttpRequest.
import { expect } from 'chai';
import { upload } from '@cld-elements/core';
import { addFault, cloud, unique } from '../../testing/cloud.js';
import { binary, chunk, chunkNumber, digest, shiftClock, storedDigest, watchUploads } from '../../testing/files.js';
import { until } from '../../testing/page.js';

const unsigned = { ...cloud, uploadPreset: 'demo', chunkSize: chunk, retryDelay: 1 };
const signed = { ...cloud, signatureEndpoint: '/api/next-cloudinary', chunkSize: chunk, retryDelay: 1 };
const reason = (promise) =>
  promise.then(
    () => expect.fail('It succeeded'),
    (error) => error,
  );
const signThere = async (paramsToSign) =>
  (await fetch('/api/next-cloudinary', { method: 'POST', body: JSON.stringify({ paramsToSign }) })).json();

describe('upload()', () => {
  it('stores folder, tags and context as given, and reports bytes', async () => {
    const progress = [];
    const context = { 'a=b': 'x|y = "z" \\', note: 'two\nlines & more', empty: '' };
    const options = {
      ...signed,
      folder: '/shop/',
      tags: 'a, b',
      context,
      onProgress: ({ loaded }) => progress.push(loaded),
    };
    const result = await upload(binary(100_000), options);
    expect(result.public_id).to.match(/^shop\/[a-z\d]{24}/);
    expect([result.tags, result.context.custom]).to.eql([
      ['a', 'b'],
      { 'a=b': context['a=b'], note: 'two\r\nlines & more' },
    ]);
    expect([progress[0], progress.at(-1)]).to.eql([0, 100_000]);
  });

  it('sends exactly the signed fields, a false one too', async () => {
    const uploads = await watchUploads();
    let asked;
    const params = { overwrite: false, display_name: '', invalidate: undefined };
    await upload(binary(9), { ...signed, folder: 'a', params, sign: (fields) => signThere((asked = fields)) });
    const { api_key, signature, ...sent } = (await uploads.list())[0].fields;
    expect(sent).to.eql(asked).and.to.have.keys('folder', 'overwrite', 'public_id', 'timestamp');
    expect(sent.overwrite).to.equal('false');
  });

  it('sends the first chunk alone, the middle ones together and the last alone', async () => {
    const [uploads, file] = [await watchUploads(), binary(3 * chunk + 7)];
    await addFault({ ...chunkNumber(1), latency: 400 });
    const confirmed = [];
    const onCheckpoint = (checkpoint) => confirmed.push(checkpoint.confirmed);
    // The emulator refuses a chunk before the first, and a last chunk before the others.
    const result = await upload(file, { ...unsigned, retries: 0, onCheckpoint });
    expect(await uploads.chunks()).to.have.members(['0:200', '1:200', '2:200', '3:200']);
    expect(confirmed.at(-1)).to.have.members([0, 1, 2]);
    expect(await storedDigest(result)).to.equal(await digest(file));
  });

  it('does not wait for one middle chunk before starting the next', async () => {
    const [uploads, stop] = [await watchUploads(), new AbortController()];
    await addFault({ ...chunkNumber(1), stall: true });
    const ended = reason(upload(binary(3 * chunk + 7), { ...unsigned, signal: stop.signal }));
    await until(async () => (await uploads.chunks()).includes('2:200'));
    stop.abort();
    expect((await ended).name).to.equal('AbortError');
    expect(await uploads.chunks()).to.have.members(['0:200', '1:0', '2:200']);
  });

  it('sends no empty last chunk', async () => {
    const uploads = await watchUploads();
    await upload(binary(2 * chunk), unsigned);
    expect(await uploads.chunks()).to.eql(['0:200', '1:200']);
  });

  it('sends only the failed range again after 503, and stops at 400', async () => {
    for (const [status, expected] of [
      [503, ['0:200', '1:503', '1:200', '2:200']],
      [400, ['0:200', '1:400']],
    ]) {
      const uploads = await watchUploads();
      await addFault({ ...chunkNumber(1), status, error: 'No.' });
      const outcome = await upload(binary(2 * chunk + 1), unsigned).then(
        ({ bytes }) => bytes,
        ({ message }) => message,
      );
      expect([await uploads.chunks(), outcome]).to.eql([expected, status === 400 ? 'No.' : 2 * chunk + 1]);
    }
  });

  for (const [fault, tries] of [
    [{ status: 420 }, 3],
    [{ status: 429 }, 3],
    [{ status: 500 }, 3],
    [{ stall: true }, 3],
    [{ status: 401 }, 1],
    [{ status: 404 }, 1],
    [{ status: 423 }, 1],
  ]) {
    it(`tries ${tries} times in all on ${JSON.stringify(fault)}`, async () => {
      const uploads = await watchUploads();
      await addFault({ match: '/auto/upload', count: 9, ...fault });
      const error = await reason(upload(binary(9), { ...unsigned, retries: 2, timeout: fault.stall ? 100 : null }));
      expect([error.status, (await uploads.list()).length]).to.eql([fault.status, tries]);
    });
  }

  it('does not report an existing asset as a success, unless it is its own lost try', async () => {
    const options = { ...unsigned, publicId: `taken${unique()}.bin` };
    await upload(binary(9), options);
    expect(await reason(upload(binary(9), options))).to.include({ code: 'exists' });
    await addFault({ match: '/auto/upload', drop: 'response', count: 8 });
    expect(await upload(binary(9), { ...unsigned, retries: 9 }))
      .to.include({ bytes: 9 })
      .and.not.to.have.property('existing');
  });

  for (const [what, endpoint] of [
    ['the server package', '/api/cld/sign'],
    ['a next-cloudinary endpoint', '/api/next-cloudinary'],
  ]) {
    it(`signs by the time of ${what} when this clock is two hours slow`, async () => {
      const [uploads, restore] = [await watchUploads(), shiftClock(-7_200_000)];
      await upload(binary(9), { ...signed, signatureEndpoint: endpoint }).finally(restore);
      expect((await uploads.list()).map(({ status }) => status)).to.eql([200]);
    });
  }

  it('signs again once, and only once, when told that the signature is stale', async () => {
    for (const [count, succeeds] of [
      [1, true],
      [9, false],
    ]) {
      let signings = 0;
      await addFault({ match: '/auto/upload', status: 400, error: 'Stale request - reported time is …', count });
      const outcome = await upload(binary(9), { ...signed, sign: (fields) => (signings++, signThere(fields)) }).catch(
        () => false,
      );
      expect([!!outcome, signings]).to.eql([succeeds, 2]);
    }
  });

  it('renews the signature in the course of a long upload', async () => {
    let [signings, restore] = [0, undefined];
    const onCheckpoint = ({ confirmed }) => confirmed.length === 2 && (restore = shiftClock(20 * 60_000));
    await upload(binary(2 * chunk + 1), {
      ...signed,
      onCheckpoint,
      sign: (fields) => (signings++, signThere(fields)),
    }).finally(() => restore());
    expect(signings).to.equal(2);
  });

  for (const [what, file, options, words] of [
    ['0 bytes', binary(0), unsigned, 'empty'],
    ['a path', 'C:\\a.png', unsigned, 'Only a File'],
    ['small chunks', binary(9), { ...unsigned, chunkSize: 1000 }, 'at least 5242880'],
    ['no permission', binary(9), cloud, 'upload-preset'],
    ['no cloud', binary(9), { ...unsigned, cloudName: '' }, 'No cloud name'],
    ['no API key', binary(9), { ...signed, apiKey: '' }, 'api-key'],
    ['a signer with no answer', binary(9), { ...signed, sign: () => ({}) }, 'no signature'],
    [
      "the server's refusal",
      binary(9),
      { ...signed, signatureEndpoint: '/api/cld/sign', folder: 'x' },
      'must go to "signed"',
    ],
  ]) {
    it(`explains ${what}, and sends nothing`, async () => {
      const uploads = await watchUploads();
      expect((await reason(upload(file, options))).message).to.contain(words);
      expect(await uploads.list()).to.eql([]);
    });
  }

  it('retries a signing function that hangs or cannot fetch, but not one that refuses', async () => {
    const answers = [() => new Promise(() => {}), () => Promise.reject(new TypeError('Failed to fetch')), signThere];
    await upload(binary(9), { ...signed, timeout: 1000, sign: (fields) => answers.shift()(fields) });
    let calls = 0;
    const error = await reason(
      upload(binary(9), { ...signed, sign: () => Promise.reject(new Error(`Log in (${++calls})`)) }),
    );
    expect(error.message).to.equal('Log in (1)');
  });
});
