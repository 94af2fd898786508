import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import 'media-chrome';
import { itWith } from '../../testing/engine.js';
import { frames, hurryTimers, loaded, mount, next, part, quiet, record, until } from '../../testing/page.js';
import { colorAt, colorOf, control, isPlaying, player, track } from '../../testing/player.js';
import { click, parkMouse, pointOf } from '../../testing/pointer.js';
import './index.js';
// Fetched ahead, so that they are there by the time that anything else has loaded.
import './extras.js';
import './remote.js';
import { initialState } from './player-state.js';

const choose = (menu, text) => {
  menu.value = [...menu.options].find((option) => option.text === text).value;
  menu.dispatchEvent(new Event('change'));
};
async function paused(children = '') {
  const element = player('controls', children);
  await element.play();
  await colorAt(element, 1);
  await element.updateComplete;
  return element;
}

afterEach(() => parkMouse());

describe('<cld-video controls>', () => {
  it('plays from the large button, and pauses by a click on the picture', async () => {
    const element = player('controls');
    await loaded(element);
    await click(part(element, 'start'));
    await isPlaying(element);
    expect([control(element, 'play-button').ariaLabel, part(element, 'start').offsetWidth]).to.eql(['Pause', 0]);
    await sendMouse({ type: 'click', position: [100, 100] });
    await until(() => element.paused && control(element, 'play-button').ariaLabel === 'Play');
  });

  it('keeps the thumb under the pointer while playback goes on, and shows a thumbnail and the chapter', async () => {
    const element = await paused(track('chapters', 'kind="chapters"'));
    const slider = control(element, 'scrubber');
    const tooltip = slider.getRootNode().querySelector('[part=tooltip]');
    await element.play();
    await sendMouse({ type: 'move', position: pointOf(slider, 0.1) });
    await sendMouse({ type: 'down' });
    await sendMouse({ type: 'move', position: pointOf(slider, 0.55) });
    const held = slider.value;
    expect(+held).to.be.closeTo(4.4, 0.2);
    await until(() => element.currentTime > +held + 0.5);
    expect([slider.value, tooltip.innerText.trim()]).to.eql([held, '0:04 · <b>Cold']);
    await sendMouse({ type: 'up' });
    await until(() => +slider.value > +held + 0.5);
    element.pause();
    await until(() => tooltip.firstElementChild.offsetWidth === 160);
    expect(tooltip.firstElementChild.style.backgroundImage).to.contain('/fl_sprite/v1/colors.jpg');
    expect(slider.previousElementSibling.style.getPropertyValue('--_marks')).to.contain('#fff6) 0 100%');
  });

  it('skips within bounds, and sets speed, volume and mute', async () => {
    const element = await paused();
    const [back, forward] = [...element.shadowRoot.querySelectorAll('cld-skip-button')];
    await click(back);
    expect(element.currentTime).to.equal(0);
    forward.seconds = 3;
    await click(forward);
    expect([element.currentTime, control(element, 'time-display').textContent]).to.eql([3, '0:03 / 0:08']);
    choose(control(element, 'speed-menu'), '1.5×');
    await click(control(element, 'volume-slider'));
    await click(control(element, 'mute-button'));
    expect(element.media).to.include({ playbackRate: 1.5, volume: 0.5, muted: true });
    expect(control(element, 'volume-slider').value).to.equal('0');
  });

  it('shows hours when there are any', async () => {
    const display = Object.assign(mount('<cld-time-display></cld-time-display>'), {
      playerState: { ...initialState, currentTime: 65.9, duration: 36_005 },
    });
    await display.updateComplete;
    expect(display.shadowRoot.textContent).to.equal('0:01:05 / 10:00:05');
  });

  it('switches captions, and jumps to a chapter', async () => {
    const element = await paused(track('captions', 'label="English"') + track('chapters', 'kind="chapters"'));
    choose(control(element, 'captions-menu'), 'English');
    await until(
      () => element.textTracks[0].mode === 'showing' && element.textTracks[0].activeCues?.[0]?.text === 'Hello',
    );
    await until(() => control(element, 'chapters-menu').length === 2);
    choose(control(element, 'chapters-menu'), '<b>Cold');
    expect(element.currentTime).to.equal(4);
  });

  it('goes full screen', async () => {
    const element = await paused();
    await click(control(element, 'fullscreen-button'));
    await until(
      () =>
        document.fullscreenElement === element &&
        control(element, 'fullscreen-button').ariaLabel === 'Exit full screen',
    );
    await sendKeys({ press: 'f' });
    await until(() => !document.fullscreenElement);
  });

  itWith(document.pictureInPictureEnabled)('goes into picture in picture', async () => {
    const element = await paused();
    await quiet();
    const entered = next(element, 'enterpictureinpicture');
    await click(control(element, 'pip-button'));
    await entered;
    await document.exitPictureInPicture();
  });

  it('takes shortcuts only while it has the focus', async () => {
    const element = await paused('<input slot="controls">');
    await sendKeys({ press: 'm' });
    element.firstChild.focus();
    await sendKeys({ type: 'm k' });
    expect([element.muted, element.paused]).to.eql([false, true]);
    part(element, 'frame').focus();
    for (const press of ['m', '5', 'ArrowLeft', 'ArrowRight']) await sendKeys({ press });
    expect([element.muted, element.currentTime]).to.eql([true, 5]);
    await sendKeys({ press: ' ' });
    expect([element.paused, scrollY]).to.eql([false, 0]);
  });

  it('fades its bar while playing, and brings it back on a key', async () => {
    const element = await paused();
    hurryTimers();
    await element.play();
    await until(() => getComputedStyle(part(element, 'bar')).opacity === '0');
    part(element, 'frame').focus();
    await sendKeys({ press: 'k' });
    await until(() => getComputedStyle(part(element, 'bar')).opacity === '1');
  });

  it("takes a bar of the user's own, with their own controls", async () => {
    customElements.define(
      'my-clock',
      class extends HTMLElement {
        set playerState({ paused }) {
          this.textContent = paused ? 'still' : 'moving';
        }
      },
    );
    const element = player(
      'controls',
      '<div slot="controls"><cld-play-button></cld-play-button><my-clock></my-clock></div>',
    );
    await loaded(element);
    expect(element.shadowRoot.querySelector('cld-scrubber').offsetWidth).to.equal(0);
    await click(control(element, 'play-button'));
    await isPlaying(element);
    const clock = element.querySelector('my-clock');
    expect(clock.textContent).to.equal('moving');
    clock.dispatchEvent(new CustomEvent('cld-request', { bubbles: true, detail: { action: 'seek', value: 7 } }));
    expect(element.currentTime).to.equal(7);
  });

  it("hands over to the browser's controls after the first press", async () => {
    const element = player('controls="native"');
    await loaded(element);
    await click(part(element, 'start'));
    await isPlaying(element);
    expect([element.media.controls, part(element, 'bar').offsetWidth]).to.eql([true, 0]);
  });

  it('holds the media session until it is removed', async () => {
    const element = player('controls label="Four colours"');
    await element.play();
    await until(() => navigator.mediaSession.metadata?.title === 'Four colours');
    element.remove();
    await until(() => !navigator.mediaSession.metadata);
  });
});

describe('<cld-video> as a media element', () => {
  it('does not seek when a binding writes back the time that it read, but does for any other', async () => {
    const element = player();
    let writes = 0;
    element.addEventListener('timeupdate', async () => {
      const time = element.currentTime;
      await frames(1);
      // After a seek or a long stall the time is far behind, and writing it is rightly a seek.
      if (element.media.currentTime - time > 0.4) return;
      element.currentTime = time;
      writes++;
    });
    const seeks = record(element, 'seeking');
    await element.play();
    await until(() => element.media.currentTime > 1 && writes >= 3);
    expect(seeks).to.have.length(0);
    element.currentTime = 6.5;
    await next(element, 'seeked');
    expect([seeks.length, colorOf(element.media)]).to.eql([1, 'yellow']);
  });

  it('stays ended when a binding writes back the last time that it read before the end', async () => {
    const element = player();
    element.currentTime = 7.9;
    const time = element.currentTime;
    await element.play();
    await until(() => element.ended && element.paused);
    element.currentTime = time;
    expect([element.seeking, element.ended]).to.eql([false, true]);
    element.currentTime = 1;
    expect(element.seeking).to.equal(true);
  });

  it('works as the media of media-chrome', async () => {
    const element = mount(`
      <media-controller style="width: 600px">
        <cld-video slot="media" public-id="colors" version="1" preload="metadata">${track('captions', 'kind="captions" label="English" srclang="en"')}</cld-video>
        <media-control-bar>
          <media-play-button></media-play-button><media-mute-button></media-mute-button>
          <media-seek-forward-button seekoffset="4"></media-seek-forward-button>
          <media-captions-button></media-captions-button><media-duration-display></media-duration-display>
        </media-control-bar>
      </media-controller>`);
    const theirs = (name) => element.parentElement.querySelector(`media-${name}`);
    await until(() => theirs('duration-display').shadowRoot.textContent.includes('0:08'));
    for (const name of ['mute-button', 'seek-forward-button', 'captions-button', 'play-button'])
      await click(theirs(name));
    await until(() => !theirs('play-button').hasAttribute('mediapaused') && element.currentTime > 4.1);
    expect([element.muted, element.textTracks[0].mode, colorOf(element.media)]).to.eql([true, 'showing', 'blue']);
    await click(theirs('play-button'));
    expect(element.paused).to.equal(true);
  });
});

describe('<cld-video> and what a <video> has', () => {
  it("has the video's own `remote`, which media-chrome takes for remote playback", async () => {
    const element = await paused();
    expect(element.remote).to.equal(element.media.remote);
  });

  it('lists its text tracks after its first update', async () => {
    const element = player('loading="eager"', track('captions', 'label="English"'));
    await element.updateComplete;
    expect([...element.textTracks].map(({ label }) => label)).to.eql(['English']);
  });

  it('turns inactive while it plays without controls', async () => {
    hurryTimers();
    const element = player('autoplay muted loop');
    await isPlaying(element);
    await until(() => element.matches(':state(inactive)'));
  });
});
