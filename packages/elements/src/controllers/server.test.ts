import { expect } from 'chai';
import { configure } from '../entries/index.js';
import { cloud, requests, seed, unique } from '../testing/cloud.js';
import { buttonOf, nextDownload } from '../testing/downloads.js';
import { photo } from '../testing/files.js';
import { failure, hurryTimers, loaded, mount, nextOrError, part, parts, until } from '../testing/page.js';
import { pixelsOf } from '../testing/pixels.js';

const good = { Authorization: 'Bearer good' };
const realFetch = window.fetch;
let calls;

beforeEach(() => {
  calls = [];
  window.fetch = (url, init) => {
    calls.push({ url: `${url}`, headers: new Headers(init?.headers) });
    return realFetch(url, init);
  };
});
afterEach(() => (window.fetch = realFetch));

const callsTo = (text) => calls.filter(({ url }) => url.includes(text));
const colorOf = (canvas) => pixelsOf(canvas, 20, 20).color(0.1, 0.1);

const id = `ugc/headers${unique()}`;
before(async () => {
  await seed({ publicId: id, type: 'authenticated' });
  await seed({ publicId: `${id}-film`, type: 'authenticated', video: 'du_1/clips/tall' });
  await seed({ publicId: `${id}-open`, color: '#0f0', backup: true });
  await seed({ publicId: `${id}-open`, color: '#00f', backup: true });
});

/** Every element that calls its server to show something. */
const readers = {
  image: `<cld-image public-id="${id}" type="authenticated"></cld-image>`,
  video: `<cld-video public-id="${id}-film" type="authenticated"></cld-video>`,
  gallery: '<cld-gallery folder="album"></cld-gallery>',
  'PDF viewer': '<cld-pdf-viewer public-id="private/mixed" secure></cld-pdf-viewer>',
  'usage card': '<cld-usage cycle-start="1"></cld-usage>',
  'insights card': '<cld-video-insights public-id="nothing"></cld-video-insights>',
  moderation: `<cld-moderation public-id="${id}-open"></cld-moderation>`,
  history: `<cld-versions public-id="${id}-open"></cld-versions>`,
};

async function upload(uploader) {
  const done = nextOrError(uploader, 'cld-upload-success');
  uploader.addFiles([await photo(8, 8)]);
  return done;
}

const exportButton = (viewer) => (buttonOf(viewer, 'Export').click(), until(() => buttonOf(viewer, 'Whole PDF')));

describe('the headers setting', () => {
  for (const [name, markup] of Object.entries(readers)) {
    it(`lets the ${name} in, from the page, a context or the element, also after a refusal`, async () => {
      configure({ server: '/api/bearer' });
      for (const give of [
        (element) => (element.headers = good),
        (element) => (element.parentElement.headers = async () => good),
        () => configure({ headers: good }),
      ]) {
        const element = mount(`<cld-context>${markup}</cld-context>`, 'cld-context > *');
        expect((await failure(element)).status).to.equal(403);
        give(element);
        await until(() => element.state === 'ready');
        element.remove();
      }
    });

    it(`restarts nothing in the ${name} when it is set to an equal object`, async () => {
      configure({ server: '/api/bearer', headers: good });
      // The server is asked at once, and the reply is held back until the headers have been set again.
      const { fetch } = window;
      let release;
      const held = new Promise((resolve) => (release = resolve));
      window.fetch = (url, init) => Promise.all([fetch(url, init), held]).then(([response]) => response);
      const element = mount(markup);
      const [first] = await until(() => callsTo('/api/bearer').length && callsTo('/api/bearer'));
      for (const headers of [{ ...good }, { authorization: 'Bearer good' }, () => good]) {
        element.headers = headers;
        await element.updateComplete;
      }
      release();
      await until(() => element.state === 'ready');
      expect(calls.filter(({ url }) => url === first.url)).to.have.length(1);
    });
  }

  it("signs and verifies with a fresh token each time, beside the uploader's own headers", async () => {
    let count = 0;
    configure({ server: '/api/bearer', headers: () => ({ authorization: `Bearer good${++count}` }) });
    await upload(Object.assign(mount('<cld-uploader verify></cld-uploader>'), { signatureHeaders: { 'X-Csrf': 'a' } }));
    expect(callsTo('/api/bearer').map(({ headers }) => [headers.get('authorization'), headers.get('x-csrf')])).to.eql([
      ['Bearer good1', 'a'],
      ['Bearer good2', 'a'],
    ]);
  });

  it("has the secure viewer draw its pages and thumbnails, and goes with the viewer's exports", async () => {
    configure({ server: '/api/bearer', headers: good });
    const viewer = mount('<cld-pdf-viewer public-id="private/mixed" secure thumbnails></cld-pdf-viewer>');
    await loaded(viewer);
    const canvasOf = (name, index) => until(() => parts(viewer, name)[index]?.querySelector('canvas'));
    expect([colorOf(await canvasOf('page', 0)), colorOf(await canvasOf('thumbnail', 1))]).to.eql(['red', 'green']);
    expect((await canvasOf('page', 0)).offsetWidth).to.equal(part(viewer, 'page').offsetWidth);
    const saved = nextDownload();
    (await exportButton(viewer)).click();
    expect([await (await saved).slice(0, 4).text(), viewer.shadowRoot.querySelector('img')]).to.eql(['%PDF', null]);
  });

  it('has a history draw its versions, and goes with a restore', async () => {
    configure({ server: '/api/bearer', headers: good });
    const history = mount(readers.history);
    const canvases = () => [...history.shadowRoot.querySelectorAll('canvas')];
    await until(() => canvases().length === 2);
    expect(canvases().map(colorOf)).to.eql(['green', 'blue']);
    const versionId = new URL(callsTo('versions/file')[0].url, location).searchParams.get('versionId');
    expect(await history.restore(versionId)).to.equal(true);
  });

  it('goes to nothing but the server', async () => {
    const secret = `secret${unique()}`;
    configure({ server: '/api/cld', headers: { 'x-secret': secret } });
    await loaded(mount('<cld-gallery src="/api/pages"></cld-gallery>'));
    await upload(
      mount(`<cld-uploader signature-endpoint="/api/next-cloudinary" api-key="${cloud.apiKey}"></cld-uploader>`),
    );
    await failure(mount(`<cld-usage server="${cloud.url}/elsewhere" loading="eager"></cld-usage>`));
    expect(['/api/pages', '/api/next', '/elsewhere'].map((url) => callsTo(url)[0].headers.has('x-secret'))).to.eql([
      false,
      false,
      false,
    ]);

    const { message } = await failure(mount('<cld-usage server="/api/moved" loading="eager"></cld-usage>'));
    expect(message).to.contain('must not redirect to another origin');
    expect(JSON.stringify(await requests(''))).not.to.contain(secret);
  });

  it('names the cause when it is of no use, without quoting a value', async () => {
    for (const [headers, message] of [
      [{ authorization: 'hush\nhush' }, /^headers must be an object/],
      [() => Promise.reject(new Error('Signed out')), /headers function failed: Signed out/],
    ]) {
      const detail = await failure(Object.assign(mount('<cld-usage server="/api/bearer"></cld-usage>'), { headers }));
      expect(detail.message).to.match(message).and.not.to.contain('hush');
    }
  });
});

for (const [server, cause] of [
  ['/api/login-page', /a web page, such as a login page/],
  ['/api/login-json', /something else|must give a JSON list|no signature/],
]) {
  describe(`a 200 from ${server} in place of the route's reply`, () => {
    const expectFailure = async (element, act) => {
      const failed = failure(element);
      const result = await act?.();
      expect((await failed).message).to.match(cause);
      return result;
    };

    for (const [name, markup] of Object.entries(readers)) {
      it(`fails the ${name}`, async () => {
        configure({ server });
        await expectFailure(mount(markup));
      });
    }

    it('fails signing, and does not count as verified', async () => {
      for (const attributes of ['', 'upload-preset="demo" verify']) {
        const uploader = mount(`<cld-uploader server="${server}" ${attributes}></cld-uploader>`);
        await expectFailure(uploader, async () => uploader.addFiles([await photo(8, 8)]));
        expect([uploader.items[0].status, uploader.value]).to.eql(['failed', '']);
      }
    });

    it('does not count as a saved verdict, or as a restore', async () => {
      configure({ server });
      const moderation = Object.assign(mount(readers.moderation), { data: { status: 'pending' } });
      const history = Object.assign(mount(readers.history), { data: [] });
      expect(await expectFailure(moderation, () => moderation.approve())).to.equal(false);
      expect(await expectFailure(history, () => history.restore('a'))).to.equal(false);
    });

    it('is not saved as a PDF', async () => {
      hurryTimers();
      const viewer = mount('<cld-pdf-viewer public-id="private/mixed" secure server="/api/cld"></cld-pdf-viewer>');
      await loaded(viewer);
      window.fetch = (url, init) => realFetch(`${url}`.replace('/api/cld', server), init);
      const button = await exportButton(viewer);
      await expectFailure(viewer, () => button.click());
    });
  });
}

describe('the delivery proxy', () => {
  it('passes what a player asks for by default: its poster, its stream and its thumbnails', async () => {
    const video = mount('<cld-video delivery-base="/api/cld/media" public-id="colors" streaming muted></cld-video>');
    await loaded(video);
    await video.play();
    await until(() => video.currentTime > 0);
    expect(video.currentSrc).to.match(/^\/api\/cld\/media\/.*\.m3u8$/);
    expect((await fetch('/api/cld/media/video/upload/fl_sprite/colors.vtt')).status).to.equal(200);
  });
});
