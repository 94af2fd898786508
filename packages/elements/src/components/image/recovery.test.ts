import { expect } from 'chai';
import { configure } from '../../entries/configure.js';
import { addFault, clearFaults, cloud, requests, unique } from '../../testing/cloud.js';
import { failure, hurryTimers, loaded, mount, part, quiet, record, until } from '../../testing/page.js';
import { picture } from '../../testing/pixels.js';
import './index.js';

describe('<cld-image> when delivery fails', () => {
  it("reports Cloudinary's reason, shows the alt text, and does not retry", async () => {
    const version = unique();
    const image = mount(`<cld-image public-id="nope" version="${version}" alt="A hat"></cld-image>`);
    const { code, status, message } = await failure(image);
    expect([code, status]).to.eql(['not-found', 404]);
    expect(message).to.contain('Resource not found - nope. Check the cloud name');
    await until(() => part(image, 'status')?.innerText.trim() === 'Image unavailable\nA hat');
    expect((await requests(version)).map(({ method }) => method)).to.eql(['GET', 'HEAD']);
  });

  it('recovers when given a good ID', async () => {
    const image = mount('<cld-image public-id="nope"></cld-image>');
    await failure(image);
    image.publicId = 'wide';
    await loaded(image);
    await image.updateComplete;
    expect([part(image, 'status').innerText.trim(), image.error, image.matches(':state(ready)')]).to.eql([
      '',
      undefined,
      true,
    ]);
  });

  it('keeps the placeholder through 423, 423, 200, and says that it is processing', async () => {
    const version = unique();
    await addFault({ match: `w_800/f_auto/q_auto/v${version}`, status: 423, count: 2 });
    const image = mount(`<cld-image public-id="wide" version="${version}" placeholder="blur"></cld-image>`);
    const done = loaded(image);
    await until(
      () => image.matches(':state(processing)') && part(image, 'status')?.innerText.trim() === 'Preparing the image…',
    );
    expect(getComputedStyle(part(image, 'placeholder'))).to.include({ opacity: '1' });
    await done;
    expect((await requests(`w_800/f_auto/q_auto/v${version}`)).map(({ status }) => status)).to.eql([423, 423, 200]);
  });

  it('backs off, and gives up after ten retries', async () => {
    const version = unique();
    await addFault({ match: version, status: 423, count: 1000 });
    const delays = hurryTimers(200);
    const detail = await failure(mount(`<cld-image public-id="wide" version="${version}"></cld-image>`));
    expect(detail).to.include({ code: 'processing', status: 423 });
    expect(delays).to.have.length(10);
    for (const index of [1, 2, 3, 4]) expect(delays[index]).to.be.above(delays[index - 1]);
    expect(Math.max(...delays)).to.be.below(10_000);
  });

  it('stops retrying on removal', async () => {
    const version = unique();
    await addFault({ match: version, status: 423, count: 1000 });
    hurryTimers(4);
    const image = mount(`<cld-image public-id="wide" version="${version}"></cld-image>`);
    const control = mount(`<cld-image public-id="small" version="${version}"></cld-image>`);
    await until(() => image.state === 'processing');
    image.remove();
    // An image that stayed is the clock. After one of its rounds, nothing that was on its way still is.
    const rounds = async (count) => {
      const from = (await requests(`${version}/small`)).length;
      await until(async () => (await requests(`${version}/small`)).length >= from + count * 2);
    };
    await rounds(1);
    const before = (await requests(`${version}/wide`)).length;
    await rounds(2);
    expect(await requests(`${version}/wide`)).to.have.length(before);
    expect(control.state).to.equal('processing');
  });

  it('gets over a passing server error', async () => {
    const version = unique();
    await addFault({ match: version, status: 503, count: 3 });
    hurryTimers();
    await loaded(mount(`<cld-image public-id="wide" version="${version}"></cld-image>`));
  });

  it('tells a lost connection from a file that is no picture', async () => {
    const version = unique();
    await addFault({ match: version, drop: 'request', count: 1000 });
    hurryTimers();
    expect((await failure(mount(`<cld-image public-id="wide" version="${version}"></cld-image>`))).code).to.equal(
      'network',
    );
    expect((await failure(mount('<cld-image src="data:image/png;base64,AAAA"></cld-image>'))).code).to.equal('decode');
  });

  it('tries again when the connection comes back', async () => {
    const version = unique();
    await addFault({ match: version, drop: 'request', count: 1000 });
    hurryTimers();
    const image = mount(`<cld-image public-id="wide" version="${version}"></cld-image>`);
    await failure(image);
    await clearFaults();
    dispatchEvent(new Event('online'));
    await loaded(image);
  });

  it('keeps its picture when only a sharper one fails', async () => {
    const version = unique();
    const image = mount(`<cld-image public-id="wide" version="${version}" style="width: 300px"></cld-image>`);
    const { url } = (await loaded(image)).detail;
    const errors = record(image, 'cld-error');
    await addFault({ match: `w_800/f_auto/q_auto/v${version}`, status: 401, count: 1000 });
    image.style.width = '700px';
    await until(async () => (await requests(version)).some(({ status }) => status === 401));
    await quiet();
    await until(() => part(image, 'image').naturalWidth === 320);
    expect([image.state, image.currentSrc, errors]).to.eql(['ready', url, []]);
  });

  for (const [what, fallback] of [
    ['a public ID', 'magenta'],
    ['a URL', `${cloud.deliveryBase}/image/upload/magenta.png`],
  ]) {
    it(`shows ${what} as the fallback, and still reports the error`, async () => {
      const image = mount(`<cld-image public-id="nope" width="200" height="100" fallback="${fallback}"></cld-image>`);
      expect((await failure(image)).code).to.equal('not-found');
      const shown = await until(() => part(image, 'fallback'));
      expect([shown.offsetWidth, shown.offsetHeight, getComputedStyle(shown).objectFit]).to.eql([200, 100, 'cover']);
      expect((await picture(shown.src)).color(0.5, 0.5)).to.equal('magenta');
    });
  }

  it('shows the notice when the fallback fails too', async () => {
    const version = unique();
    const image = mount(`<cld-image public-id="nope" fallback="gone-${version}"></cld-image>`);
    await until(async () => (await requests(version))[0]?.status === 404);
    await quiet();
    expect(part(image, 'status').innerText.trim()).to.equal('Image unavailable');
    expect(await requests(version)).to.have.length(1);
  });

  it('words the notice in the language of the page, as it changes', async () => {
    configure({ strings: { de: { imageFailed: 'Bild fehlt' } } });
    const image = mount('<cld-image public-id="nope"></cld-image>');
    await until(() => part(image, 'status')?.innerText.trim() === 'Image unavailable');
    document.documentElement.lang = 'de-AT';
    await until(() => part(image, 'status').innerText.trim() === 'Bild fehlt');
  });
});
