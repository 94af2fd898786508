import { expect } from 'chai';
import { unique, views } from '../../testing/cloud.js';
import { loaded, next, quiet, until } from '../../testing/page.js';
import { player } from '../../testing/player.js';
import './index.js';
// Fetched ahead, so that they are there by the time that anything else has loaded.
import './extras.js';
import './remote.js';

const override = (owner, name, value) => {
  Object.defineProperty(owner, name, { value, configurable: true });
  overridden.push([owner, name]);
};
const overridden = [];

/** A tracked player. Its views carry a mark of their own, and `seen` waits for so many of them. */
function tracked(attributes = '') {
  const mark = `m${unique()}`;
  const element = player(`analytics muted custom-data1="${mark}" ${attributes}`);
  const seen = async (count) => {
    await until(async () => (await views(mark)).length >= count);
    await quiet();
    const all = await views(mark);
    expect(all).to.have.length(count);
    return all.map(({ events }) => ({ names: events.map(({ eventName }) => eventName), ...events[0].eventDetails }));
  };
  const watch = async () => {
    await element.play();
    await import('./analytics.js');
    await next(element, 'timeupdate');
  };
  return { element, mark, seen, watch };
}

describe('<cld-video analytics>', () => {
  afterEach(() => {
    for (const [owner, name] of overridden.splice(0)) Reflect.deleteProperty(owner, name);
  });

  it('loads nothing and stores no visitor ID without the attribute, or before playback', async () => {
    await loaded(player('analytics'));
    await player().play();
    await quiet();
    expect(performance.getEntriesByType('resource').filter(({ name }) => name.includes('video-analytics'))).to.eql([]);
    expect(localStorage.length).to.equal(0);
  });

  it('reports one whole view on removal, with its IDs and custom data', async () => {
    const { element, mark, seen, watch } = tracked('streaming');
    element.customData5 = 7;
    await watch();
    element.remove();
    const [{ names, customerData, videoUrl }] = await seen(1);
    expect(names).to.eql(['viewStart', 'play', 'loadMetadata', 'pause', 'viewEnd']);
    expect(customerData).to.eql({
      providedData: { customData1: mark, customData5: '7' },
      videoData: { cloudName: 'demo', publicId: 'colors' },
    });
    expect(videoUrl).to.contain('.m3u8');
  });

  it('is one view through a pause and a move, and another for the next source under its own ID', async () => {
    const { element, seen, watch } = tracked();
    await watch();
    element.pause();
    element.parentElement.append(element);
    await watch();
    element.publicId = 'clips/tall';
    await watch();
    await next(element, 'ended');
    expect((await seen(2)).map(({ customerData }) => customerData.videoData.publicId)).to.eql(['colors', 'clips/tall']);
    element.remove();
    await seen(2);
  });

  it('is not doubled by a remount, and sends nothing for a mount that never played', async () => {
    const { element, seen, watch } = tracked();
    const parent = element.parentElement;
    await loaded(element);
    element.remove();
    await quiet();
    parent.append(element);
    await watch();
    element.remove();
    await seen(1);
  });

  it('throws nothing later when a view starts and ends in one tick', async () => {
    const { trackView } = await import('./analytics.js');
    const [element, ending, mark] = [player('muted'), new AbortController(), `m${unique()}`];
    await element.play();
    trackView(
      element.media,
      { cloudName: 'demo', publicId: 'colors', url: '', customData: { customData1: mark } },
      ending.signal,
    );
    ending.abort();
    await until(async () => (await views(mark)).length);
    await quiet();
  });

  it('leaves no listener behind when it ends before the page has loaded', async () => {
    override(document, 'readyState', 'interactive');
    const { element, seen, watch } = tracked();
    await watch();
    element.remove();
    await quiet();
    for (const type of ['load', 'beforeunload']) dispatchEvent(new Event(type));
    await seen(0);
  });

  it('ends once when the page is left, even if the user then stays', async () => {
    const { element, seen, watch } = tracked();
    await watch();
    for (let round = 0; round < 2; round++) dispatchEvent(new Event('beforeunload'));
    element.remove();
    await seen(1);
  });

  it('on a phone, ends when the page is hidden, and does not start again once removed', async () => {
    override(navigator, 'userAgent', 'Mozilla/5.0 (iPhone; CPU iPhone OS 18_0 like Mac OS X) Mobile/15E148');
    const { element, seen, watch } = tracked();
    const become = (state) => (
      override(document, 'visibilityState', state),
      document.dispatchEvent(new Event('visibilitychange'))
    );
    await watch();
    become('hidden');
    element.remove();
    await quiet();
    become('visible');
    become('hidden');
    await seen(1);
  });

  it('plays on when storage is blocked', async () => {
    const { getItem } = Storage.prototype;
    Storage.prototype.getItem = () => expect.fail('Blocked');
    const { element, seen, watch } = tracked();
    await watch().finally(() => (Storage.prototype.getItem = getItem));
    expect([element.paused, element.state]).to.eql([false, 'ready']);
    element.remove();
    await seen(0);
  });
});
