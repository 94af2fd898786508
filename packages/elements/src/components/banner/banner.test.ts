import { expect } from 'chai';
import { addFault, clearFaults, requests, unique } from '../../testing/cloud.js';
import { reduceMotion } from '../../testing/engine.js';
import { failure, hurryTimers, loaded, mount, part, quiet, until } from '../../testing/page.js';
import { picture } from '../../testing/pixels.js';
import './index.js';

const banner = (attributes, children = '') =>
  mount(`<cld-banner public-id="small" style="width: 600px" ${attributes}>${children}</cld-banner>`);
const brief = 'duration="1" fps="5"';
const moving = (element) =>
  until(() => part(element, 'motion')?.currentTime > 0 && !part(element, 'motion').hidden && part(element, 'motion'));

describe('<cld-banner>', () => {
  it('crops to 3:1 under a headline', async () => {
    const element = banner('', '<h2>Summer</h2>');
    const { width, height } = await picture((await loaded(element)).detail.url);
    expect([width, height, element.offsetHeight, element.firstChild.offsetHeight > 0]).to.eql([200, 67, 200, true]);
  });

  it('extends a picture by generative fill, on few widths, keeping all of the original', async () => {
    const element = banner('generative-fill aspect-ratio="4" gravity="auto" prompt="sea, sky; sand" seed="7" ');
    element.style.width = '100px';
    const { url } = (await loaded(element)).detail;
    expect(url).to.contain('/ar_4,b_gen_fill:prompt_sea%252C%20sky%20sand;seed_7,c_pad,w_1920/c_limit,w_640/');
    const { width, height, color } = await picture(url);
    expect([width, height, color(0.27, 0.05), color(0.73, 0.95)]).to.eql([640, 160, 'red', 'yellow']);
  });

  it('shows a still first, then a silent loop of the same fill, which can be paused', async () => {
    const version = unique();
    const element = banner(`version="${version}" generative-fill zoompan="ztc" zoom="2" ${brief}`);
    const video = await moving(element);
    const [still, motion] = (await requests(version)).map(({ url }) => url);
    expect(motion).to.contain(
      `${/upload\/[^/]+/.exec(still)}/c_limit,w_640/e_zoompan:mode_ztc;maxzoom_2;du_1;fps_5/f_mp4/`,
    );
    expect(video).to.include({ muted: true, loop: true, videoWidth: 640 });
    part(element, 'button').click();
    await until(() => video.paused && part(element, 'button').ariaLabel === 'Play the animation');
    part(element, 'button').click();
    await until(() => !video.paused);
  });

  for (const format of ['gif', 'webp']) {
    it(`animates as ${format}, and pauses by going back to the still`, async () => {
      const element = banner(`zoompan motion-format="${format}" ${brief}`);
      const image = await until(() => part(element, 'motion')?.offsetWidth && part(element, 'motion'));
      const bytes = new TextDecoder('latin1').decode(await (await fetch(image.src)).arrayBuffer());
      // Each format's animation header, with a loop count of 0, which means for ever.
      const header = format === 'gif' ? bytes.indexOf('NETSCAPE2.0') + 13 : bytes.indexOf('ANIM') + 12;
      expect([header > 13, bytes.slice(header, header + 2)]).to.eql([true, '\0\0']);
      part(element, 'button').click();
      expect(image.offsetWidth).to.equal(0);
    });
  }

  it('stays still under reduced motion until asked', async () => {
    await reduceMotion(true);
    const version = unique();
    const element = banner(`version="${version}" zoompan ${brief}`);
    await loaded(element);
    await quiet();
    const seen = await requests(version);
    part(element, 'button').click();
    await moving(element).finally(() => reduceMotion(false));
    expect(seen).to.have.length(1);
  });

  it('is loading, then processing, while Cloudinary renders the still', async () => {
    const version = unique();
    await addFault({ match: version, status: 423, count: 1000 });
    const element = banner(`version="${version}" generative-fill`);
    const seen = new Set();
    element.addController({ hostUpdated: () => seen.add(element.state) });
    await until(() => element.matches(':state(processing)'));
    await clearFaults();
    await loaded(element);
    expect([...seen]).to.eql(['idle', 'loading', 'processing', 'ready']);
  });

  it('waits out 423 for the motion, and keeps the still if it is refused', async () => {
    hurryTimers();
    await addFault({ match: 'mode_plr', status: 423, count: 4 });
    const element = banner(`version="${unique()}" zoompan="plr" ${brief}`);
    await moving(element);
    await addFault({ match: 'mode_prl', status: 400, error: 'No', count: 9 });
    element.zoompan = 'prl';
    expect((await failure(element)).status).to.equal(400);
    await quiet();
    expect([part(element, 'motion'), part(element, 'image').state, part(element, 'status').innerText]).to.eql([
      null,
      'ready',
      'Animation unavailable',
    ]);
  });

  it('reports a picture that is missing, and recovers with another', async () => {
    const element = Object.assign(banner(''), { publicId: 'gone' });
    expect((await failure(element)).code).to.equal('not-found');
    element.publicId = 'wide';
    await loaded(element);
    expect(element.state).to.equal('ready');
  });

  for (const [attributes, words] of [
    ['zoompan zoom="1"', 'zoom must be from 1.1 to 8'],
    ['zoompan duration="31"', 'duration must be from 1 to 30'],
    ['zoompan fps="61"', 'fps must be from 5 to 60'],
    ['zoompan="in"', 'ztc, ztl'],
    ['zoompan motion-format="avi"', 'video, gif, webp'],
    ['generative-fill src="https://res.cloudinary.com/a/image/upload/s--AbCd1234--/x"', 'signed URL cannot be changed'],
    ['generative-fill seed="-1"', 'seed must be'],
    ['generative-fill src="https://example.test/a.jpg"', 'needs an uploaded asset'],
  ]) {
    it(`explains ${attributes}`, async () => expect((await failure(banner(attributes))).message).to.contain(words));
  }
});
