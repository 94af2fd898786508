import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { itWith } from '../../testing/engine.js';
import { loaded, mount, part, quiet, until } from '../../testing/page.js';
import { picture } from '../../testing/pixels.js';
import { control, isPlaying, player } from '../../testing/player.js';
import { click, parkMouse } from '../../testing/pointer.js';
import './index.js';
// Fetched ahead, so that it is there by the time that anything else has loaded.
import './remote.js';

/** Whether the player took the key. */
const press = (element, init) =>
  !part(element, 'frame').dispatchEvent(
    new KeyboardEvent('keydown', { bubbles: true, composed: true, cancelable: true, ...init }),
  );

async function playing(attributes = 'controls loop') {
  const element = player(attributes);
  await element.play();
  await isPlaying(element);
  return element;
}

afterEach(() => parkMouse());

describe('<cld-video> in any page', () => {
  it('fits the window when it is upright and has no size', async () => {
    const element = player('', '', 'clips/tall');
    await loaded(element);
    await until(() => element.offsetHeight > element.offsetWidth);
    expect(element.offsetHeight).to.be.within(innerHeight / 2, innerHeight);
  });

  it("takes the page's own size when it is upright", async () => {
    const element = player('aspect-ratio="9:16" style="width: 100%; height: 100vh"');
    await loaded(element);
    expect([element.offsetWidth, element.offsetHeight]).to.eql([document.body.offsetWidth, innerHeight]);
  });

  it('cuts the same pixels from the video as from its poster', async () => {
    const element = await playing('crop="crop" width="200" height="100" angle="180" poster-time="0:01"');
    const poster = await picture(await until(() => element.media.poster));
    expect([element.videoWidth, element.videoHeight, poster.width, poster.height]).to.eql([200, 100, 200, 100]);
    expect([element.currentSrc, element.media.poster].join(' ')).to.match(/a_180.* .*so_1\/.*a_180/);
  });

  it('pauses at Space after a click on a button', async () => {
    const element = await playing();
    await click(control(element, 'mute-button'));
    await until(() => element.muted);
    await sendKeys({ press: ' ' });
    await until(() => element.paused);
    expect(element.muted).to.equal(true);
  });

  itWith(document.fullscreenEnabled)('stays in full screen at Space after a click on that button', async () => {
    const element = await playing();
    await click(control(element, 'fullscreen-button'));
    await until(() => document.fullscreenElement);
    await sendKeys({ press: ' ' });
    await until(() => element.paused);
    expect(document.fullscreenElement).to.equal(element);
    await document.exitFullscreen();
  });

  it('has its shortcuts on a Russian and on a French keyboard', async () => {
    const element = await playing();
    press(element, { key: 'л', code: 'KeyK' });
    press(element, { key: 'Ь', code: 'KeyM', shiftKey: true });
    press(element, { key: '(', code: 'Digit5' });
    expect([element.paused, element.muted, element.currentTime]).to.eql([true, true, element.duration / 2]);
    // Where the letters are Latin, they count and not their places.
    expect(press(element, { key: ',', code: 'KeyM' })).to.equal(false);
  });

  it('leaves a key that would do nothing, and all keys while it is a background', async () => {
    expect(press(await playing(), { key: 'c' })).to.equal(false);
    const background = await playing('muted loop');
    await quiet();
    expect([press(background, { key: ' ' }), background.paused]).to.eql([false, false]);
  });

  for (const [kind, markup, close] of [
    ['dialog', '<dialog open></dialog>', (box) => box.close()],
    ['drawer', '<div role="dialog"></div>', (box) => (box.style.visibility = 'hidden')],
    ['popover', '<div popover="manual"></div>', (box) => box.hidePopover()],
  ]) {
    it(`stops its sound when its ${kind} closes, and goes on if it has none`, async () => {
      const box = mount(markup, 'dialog, [popover], [role]');
      if (box.popover) box.showPopover();
      const [loud, silent] = [await playing('loop'), await playing('loop muted')];
      box.append(loud, silent);
      await quiet();
      expect(loud.paused).to.equal(false);
      close(box);
      await until(() => loud.paused);
      expect(silent.paused).to.equal(false);
    });
  }

  it('plays on when the page hides it in order to use its sound', async () => {
    const element = await playing('loop');
    element.hidden = true;
    await quiet();
    expect(element.paused).to.equal(false);
  });
});
