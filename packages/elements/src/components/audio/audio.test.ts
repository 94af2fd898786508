import { expect } from 'chai';
import { requests, unique } from '../../testing/cloud.js';
import { loaded, mount, next, part, until } from '../../testing/page.js';
import { control, isPlaying } from '../../testing/player.js';
import { click, parkMouse } from '../../testing/pointer.js';
import './index.js';

const audio = (attributes = '') =>
  mount(`<cld-audio public-id="colors" version="${unique()}" muted ${attributes}></cld-audio>`);
const asked = async ({ version }) => (await requests(version)).map(({ url }) => url.split('.').at(-1));

afterEach(parkMouse);

describe('<cld-audio>', () => {
  it('fetches only its waveform until it is played, and then sound alone', async () => {
    const element = audio('chapters');
    await loaded(element);
    expect(new Set(await asked(element))).to.eql(new Set(['png']));
    await until(() => control(element, 'chapters-menu')?.length === 2);
    await click(control(element, 'play-button'));
    await isPlaying(element);
    expect([element.currentSrc.endsWith('/colors.mp3'), Math.round(element.duration)]).to.eql([true, 8]);
  });

  it('starts from where the waveform is clicked', async () => {
    const element = audio();
    await loaded(element);
    await until(() => control(element, 'scrubber')?.disabled === false);
    await Promise.all([next(element, 'seeked'), click(part(element, 'scrubber'))]);
    expect([element.paused, Math.round(element.currentTime)]).to.eql([true, 4]);
  });

  it("shows the browser's controls, or nothing", async () => {
    const [native, unseen] = [audio('controls="native"'), audio('controls="false"')];
    await until(() => native.media.offsetHeight > 0 && native.duration > 0);
    await unseen.play();
    expect([part(native, 'bar').offsetHeight, unseen.offsetHeight]).to.eql([0, 0]);
  });
});
