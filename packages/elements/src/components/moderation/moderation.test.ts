import { expect } from 'chai';
import { configure } from '../../entries/configure.js';
import { addFault, clearFaults, cloud, requests, seed, unique } from '../../testing/cloud.js';
import { failure, hurryTimers, loaded, mount, next, part, parts, quiet, record, until } from '../../testing/page.js';
import { picture } from '../../testing/pixels.js';
import '../chroma-key/index.js';
import '../gallery/index.js';
import '../novel-scene/index.js';
import '../video/index.js';

const delivered = async (id) => (await requests(id)).filter(({ url }) => !url.includes('/v1_1/'));
const pending = async (more) =>
  (await seed({ publicId: `ugc/m${unique()}`, moderation: 'manual', tags: ['<b>cat'], ...more })).public_id;
const decide = (publicId, status, more) =>
  fetch('/api/cld/moderation/review', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ publicId, status, ...more }),
  });
const cover = (element) => part(element, 'cover')?.textContent.replace(/\s+/g, ' ').trim();
const tags = (element) => parts(element, 'tag').map(({ textContent }) => textContent);
const becomes = (element, status) => until(() => element.matches(`:state(${status})`));

beforeEach(() => configure({ server: '/api/cld' }));

describe('<cld-moderation>', () => {
  // The first test, since it alone runs before the element is defined.
  it('holds back media that was upgraded first, and lets it load once approved, without a reload', async () => {
    const id = await pending();
    const moderation = mount(`<cld-moderation>
      <cld-image public-id="${id}" priority placeholder="blur" width="200" height="100"></cld-image>
      <cld-gallery items="${id}" loading="eager"></cld-gallery>
      <cld-video public-id="${id}" priority preload="auto" autoplay muted poster="${cloud.deliveryBase}/image/upload/${id}">
        <track default src="${cloud.deliveryBase}/raw/upload/${id}.vtt"></cld-video>
    </cld-moderation>`);
    expect(moderation.matches(':defined')).to.equal(false);
    await loaded(mount('<cld-image public-id="small" loading="eager"></cld-image>'));
    hurryTimers();
    const statuses = record(moderation, 'cld-status');
    await import('./index.js');
    await becomes(moderation, 'pending');
    await quiet();
    expect([await delivered(id), tags(moderation), part(moderation, 'progress').checkVisibility()]).to.eql([
      [],
      [],
      true,
    ]);
    expect([moderation.offsetWidth, moderation.offsetHeight]).to.eql([200, 100]);

    moderation.querySelector('cld-video').remove();
    const image = moderation.querySelector('cld-image');
    await Promise.all([loaded(image), decide(id, 'approved')]);
    expect([image.checkVisibility(), tags(moderation), cover(moderation)]).to.eql([true, ['<b>cat'], undefined]);

    await decide(id, 'rejected');
    await becomes(moderation, 'rejected');
    await until(() => !part(image, 'image').src);
    expect([image.checkVisibility(), tags(moderation), cover(moderation)]).to.eql([false, [], 'Blocked by moderation']);
    expect(statuses.map(({ status }) => status)).to.eql(['pending', 'approved', 'rejected']);
  });

  describe('once defined', () => {
    before(() => import('./index.js'));

    it('hides what is missing, unmoderated, forbidden or of an unknown status', async () => {
      for (const [id, data] of [['nothing'], ['wide'], ['forbidden'], ['wide', { moderation_status: 'APPROVED' }]]) {
        const version = unique();
        const moderation = mount(
          `<cld-moderation><cld-image public-id="${id}" version="${version}" priority></cld-image></cld-moderation>`,
        );
        moderation.data = data;
        await until(() => cover(moderation) === 'Not available');
        expect(await requests(`v${version}`)).to.eql([]);
      }
    });

    it('hides approved media while its status cannot be had', async () => {
      const id = await pending();
      await decide(id, 'approved');
      hurryTimers(500);
      const moderation = mount(`<cld-moderation><cld-image public-id="${id}"></cld-image></cld-moderation>`);
      await loaded(moderation.firstElementChild);
      await Promise.all([failure(moderation), addFault({ match: '/resources/', status: 500, count: 1000 })]);
      await until(() => cover(moderation) === 'Not available');
      await clearFaults();
      await becomes(moderation, 'approved');
    });

    it('releases no second asset and none of another cloud, and holds every kind of element but its stand-ins', async () => {
      const [fine, other] = [await pending(), await pending()];
      await decide(fine, 'approved');
      for (const inside of [
        `<cld-image public-id="${fine}" priority></cld-image><cld-image public-id="${other}" priority></cld-image>`,
        `<cld-image src="https://res.cloudinary.com/else/image/upload/v1/${fine}.png" priority></cld-image>`,
      ])
        expect((await failure(mount(`<cld-moderation>${inside}</cld-moderation>`))).message).to.contain('one asset');
      const moderation = mount(`<cld-moderation public-id="${other}" resource-type="image" loading="eager">
        <cld-chroma-key public-id="${other}" loading="eager"></cld-chroma-key>
        <cld-novel-scene background-id="${other}" loading="eager"></cld-novel-scene>
        <cld-image slot="pending" public-id="small" width="50" loading="eager"></cld-image>
      </cld-moderation>`);
      await loaded(moderation.lastElementChild);
      expect([await delivered(fine), await delivered(other)]).to.eql([[], []]);
    });

    it('approves a file that replaced the pending one only after it was opened', async () => {
      const id = await pending();
      const moderation = mount(`<cld-moderation review poll="0" public-id="${id}"></cld-moderation>`);
      await becomes(moderation, 'pending');
      await seed({ publicId: id, moderation: 'manual' });
      moderation.refresh();
      await loaded(moderation);
      expect([await moderation.approve(), await moderation.approve()]).to.eql([false, false]);
      await until(() => part(moderation, 'review').textContent.includes('Open it again'));
      part(moderation, 'review').querySelector('a').dispatchEvent(new Event('auxclick'));
      expect(await moderation.approve()).to.equal(true);
    });

    it('does not carry an approval over to the next ID', async () => {
      const [fine, other] = [await pending(), await pending()];
      await decide(fine, 'approved');
      const moderation = mount(`<cld-moderation><cld-image public-id="${fine}" priority></cld-image></cld-moderation>`);
      await loaded(moderation.firstElementChild);
      moderation.firstElementChild.publicId = other;
      await becomes(moderation, 'pending');
      expect(await delivered(other)).to.eql([]);
    });

    it('lets a reviewer decide, shows a template only then, and says when a decision is refused', async () => {
      const id = await pending();
      const moderation = mount(
        `<cld-moderation review poll="0"><template><img alt="" src="${cloud.deliveryBase}/image/upload/${id}.png"></template></cld-moderation>`,
      );
      await becomes(moderation, 'pending');
      expect(await delivered(id)).to.eql([]);
      expect((await fetch(part(moderation, 'review').querySelector('a').href)).url).to.contain(id);

      await addFault({ match: '/resources/', method: 'POST', status: 500 });
      part(moderation, 'approve').click();
      await failure(moderation);
      await until(() => part(moderation, 'review').textContent.includes('not saved'));
      part(moderation, 'approve').click();
      await until(() => moderation.shadowRoot.querySelector('img')?.naturalWidth);
      part(moderation, 'reject').click();
      await becomes(moderation, 'rejected');
      expect(moderation.shadowRoot.querySelector('img')).to.equal(null);
    });

    it('takes a second try from the listener of a refusal', async () => {
      const moderation = mount(`<cld-moderation review poll="0" public-id="${await pending()}"></cld-moderation>`);
      await becomes(moderation, 'pending');
      await addFault({ match: '/resources/', method: 'POST', status: 500 });
      moderation.addEventListener('cld-error', () => moderation.approve(), { once: true });
      part(moderation, 'approve').click();
      await becomes(moderation, 'approved');
    });
  });
});

describe('authenticated assets', () => {
  const signings = () =>
    performance.getEntriesByType('resource').filter(({ name }) => name.endsWith('/api/cld/urls')).length;
  beforeEach(() => performance.clearResourceTimings());

  it('an image has its whole srcset and its placeholder signed in one request', async () => {
    const id = await pending({ type: 'authenticated', color: '#00f' });
    const image = mount(
      `<cld-image public-id="${id}" type="authenticated" aspect-ratio="1" sizes="200px" placeholder="blur"></cld-image>`,
    );
    const { url } = (await loaded(image)).detail;
    expect((await picture(url)).color(0.5, 0.5)).to.equal('blue');
    const candidates = part(image, 'image').srcset.match(/http\S+/g);
    expect(candidates.filter((each) => /\/s--[\w-]{8}--\//.test(each))).to.have.length(12);
    expect((await fetch(candidates[0])).status).to.equal(200);
    await until(async () => (await delivered(id)).some(({ url, status }) => url.includes('e_blur') && status === 200));
    expect(signings()).to.equal(1);
  });

  it('a video gets its poster, its file and its stream', async () => {
    const id = await pending({ type: 'authenticated', video: 'du_1/clips/tall' });
    for (const [attributes, ending] of [
      ['', /q_auto\/v1\/ugc/],
      ['streaming', /\.m3u8$/],
    ]) {
      const video = mount(
        `<cld-video public-id="${id}" type="authenticated" muted width="200" ${attributes}></cld-video>`,
      );
      expect((await loaded(video)).detail.url).to.match(/s--.*so_50p/);
      await Promise.all([video.play(), next(video, 'timeupdate')]);
      expect(video.currentSrc).to.match(ending);
      video.remove();
    }
    expect((await delivered(id)).filter(({ status }) => status === 401)).to.eql([]);
  });

  it("shows the server's refusal, asks nothing of Cloudinary, and waits while far away", async () => {
    const id = await pending({ type: 'authenticated' });
    const image = mount(
      `<div style="height: 9000px"></div><cld-image public-id="${id}" type="authenticated" transformation="e_sepia"></cld-image>`,
    );
    await quiet();
    expect(signings()).to.equal(0);
    image.scrollIntoView();
    expect((await failure(image)).message).to.contain('urls.transformations');
    expect(await delivered(id)).to.eql([]);
    image.transformation = null;
    await loaded(image);
  });
});
