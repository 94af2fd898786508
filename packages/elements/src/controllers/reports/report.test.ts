import { expect } from 'chai';
import { addDays, dayOf, summarizeUsage } from '@cld-elements/core';
import { addFault, seed, unique } from '../../testing/cloud.js';
import { buttonOf, nextDownload } from '../../testing/downloads.js';
import { failure, frames, hurryTimers, loaded, mount, part, parts, record, until } from '../../testing/page.js';
import '../../components/usage/index.js';
import '../../components/video-insights/index.js';

const textOf = (node) => node.textContent.replace(/\s+/g, ' ').trim();
const cells = (nodes) => [...nodes].map(textOf);
const tableOf = (element, id) =>
  [...element.shadowRoot.querySelectorAll(`#${id} tbody tr`)].map((row) => cells(row.children));
const ago = (days) => addDays(dayOf(Date.now()), -days);
const realFetch = window.fetch;
afterEach(() => ((window.fetch = realFetch), delete document.hidden));

/** The share of a chart's pixels that have a colour. */
async function inked(element, id, [red, green, blue]) {
  const canvas = await until(() => element.shadowRoot.querySelector(`#${id} canvas`));
  await frames(1);
  const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
  return (
    data.filter((value, at) => at % 4 === 0 && value === red && data[at + 1] === green && data[at + 2] === blue)
      .length /
    (data.length / 4)
  );
}

describe('<cld-usage>', () => {
  const day = (credits) => ({
    transformations: { usage: credits * 1000, credits_usage: credits },
    storage: { usage: 2 ** 31, credits_usage: 2 },
  });

  it('adds the days up, draws them, and shows a day that failed as missing until it comes', async () => {
    await seed({
      usage: { [ago(52)]: day(1), [ago(51)]: day(4), [ago(50)]: day(0.5), current: { ocr: { usage: 12, limit: 10 } } },
    });
    await addFault({ match: `usage/${ago(51).split('-').reverse().join('-')}`, status: 500, count: 3 });
    const usage = mount(
      `<cld-usage server="/api/cld" from="${ago(52)}" to="${ago(50)}" style="--cld-series-1: #f0f"></cld-usage>`,
    );
    await loaded(usage);
    expect(textOf(part(usage, 'total'))).to.match(/at least 3\.50 of 25/);
    expect(textOf(part(usage, 'notice'))).to.equal('The total is incomplete. Days missing: 1.');
    expect(tableOf(usage, 'credits').map((row) => row[1])).to.eql(['1', 'Missing', '0.5']);
    expect(textOf(part(usage, 'split'))).to.match(/storage ?2 GB ?2\.00/);
    expect(textOf(part(usage, 'add-ons'))).to.contain('12 of 10 · 2 over');
    expect(await inked(usage, 'credits', [255, 0, 255])).to.be.above(0.02);
    part(usage, 'export').focus();
    const saved = nextDownload();
    part(usage, 'export').click();
    expect((await (await saved).text()).split('\r\n').slice(1, 3)).to.eql([`${ago(52)},1,0,0,0`, `${ago(51)},,,,`]);

    usage.refresh();
    await loaded(usage);
    expect([textOf(part(usage, 'total').querySelector('.figure')), part(usage, 'notice')]).to.eql(['7.50 of 25', null]);
  });

  it('forecasts to the end of a cycle', async () => {
    const replies = { '2026-06-17': day(3), '2026-06-18': day(3) };
    const usage = mount('<cld-usage></cld-usage>');
    const forecastAt = async (limit) => {
      usage.data = summarizeUsage({
        from: '2026-06-17',
        to: '2026-07-16',
        today: '2026-06-18',
        replies,
        current: { credits: { limit } },
      });
      await loaded(usage);
      return textOf(part(usage, 'forecast'));
    };
    expect([await forecastAt(225), await forecastAt(20), await forecastAt(5)]).to.eql([
      'At this pace: 92.00 by Jul 16.',
      'At this pace the credits run out on Jun 22.',
      'The limit has been passed.',
    ]);
  });

  it("puts an Arabic date's day to the right of its month on the axis", async () => {
    const drawn = [];
    const { prototype } = CanvasRenderingContext2D;
    const { fillText } = prototype;
    prototype.fillText = function (text, ...place) {
      drawn.push(text);
      fillText.call(this, text, ...place);
    };
    const [from, to] = ['2026-06-17', '2026-06-18'];
    const usage = mount('<cld-usage lang="ar-u-nu-latn" dir="rtl"></cld-usage>');
    usage.data = summarizeUsage({ from, to, today: to, replies: { [from]: day(3), [to]: day(3) } });
    const label = await until(() => drawn.find((text) => text.includes('يونيو'))).finally(
      () => (prototype.fillText = fillText),
    );
    // A canvas orders text as a left-to-right line does.
    const line = new Text(label);
    usage.after(line);
    const leftOf = (word) => {
      const range = new Range();
      range.setStart(line, label.indexOf(word));
      range.setEnd(line, label.indexOf(word) + word.length);
      // WebKit adds an empty box at the start of the line.
      return [...range.getClientRects()].find(({ width }) => width).left;
    };
    expect(leftOf('17')).to.be.above(leftOf('يونيو'));
  });

  it('asks for the billing cycle that holds today', async () => {
    const usage = mount(`<cld-usage server="/api/cld" cycle-start="${+ago(0).slice(8)}"></cld-usage>`);
    expect((await loaded(usage)).detail.url).to.contain(`from=${ago(0)}&to=`);
  });

  it('shows no figure when it fails, and names a period beyond 90 days', async () => {
    const usage = mount(`<cld-usage server="/api/cld" from="${ago(100)}"></cld-usage>`);
    expect((await failure(usage)).message).to.contain('last 90 days');
    expect(textOf(part(usage, 'notice'))).to.equal('The figures could not be loaded.');
    for (const properties of [{ from: null, headers: { 'x-test': 'refuse' } }, { data: { credits: 0 } }]) {
      await failure(Object.assign(usage, properties));
      expect(textOf(part(usage, 'card'))).not.to.match(/\d/);
    }
  });
});

describe('<cld-video-insights>', () => {
  const view = (id, minute, time, more) => ({
    ...{
      video_public_id: id,
      view_ended_at: `2026-03-0${1 + (minute % 3)}T10:${10 + minute}:00Z`,
      video_duration: 100,
      view_watch_time: time,
      ...more,
    },
  });
  const figures = (element) => parts(element, 'summary').map((summary) => cells(summary.querySelectorAll('dd')));

  it('shows two videos side by side, and filters them', async () => {
    const [a, b] = [`a${unique()}`, `b${unique()}`];
    const german = { viewer_location_country_code: 'DE', viewer_os_identifier: 'iOS' };
    await seed({
      views: [view(a, 0, 2, german), view(a, 0, 20, german), view(a, 2, 0), view(a, 5, 10), view(b, 0, 313, german)],
    });
    const insights = mount(
      `<cld-video-insights server="/api/cld" public-id="${a}" compare-id="${b}" style="--cld-series-2: #0f0"></cld-video-insights>`,
    );
    const changes = record(insights, 'cld-change');
    await loaded(insights);
    expect(figures(insights)).to.eql([
      ['3', '0:10', '10%'],
      ['1', '5:13', '100%'],
    ]);
    expect(cells(parts(insights, 'advice')).map((text) => text.slice(0, 18))).to.eql([
      'People leave early',
      'People stay past t',
    ]);
    expect(tableOf(insights, 'views')).to.eql([
      ['Mar 1', '1', '1'],
      ['Mar 2', '0', '0'],
      ['Mar 3', '2', '0'],
    ]);
    expect(tableOf(insights, 'drop-off').map((row) => row.join())).to.eql([
      '0–3 s,1,0',
      '3–10 s,0,0',
      '10–30 s,2,0',
      'Over 30 s,0,1',
    ]);
    expect(tableOf(insights, 'countries')).to.have.deep.members([
      ['Germany', '1', '1'],
      ['Unknown', '2', '0'],
    ]);
    expect(tableOf(insights, 'retention')[3]).to.eql(['15%', '33%', '100%']);
    expect(await inked(insights, 'views', [0, 255, 0])).to.be.above(0.005);

    const field = (name) => insights.shadowRoot.querySelector(`[name=${name}]`);
    const choose = async (name, value) => {
      Object.assign(field(name), { value }).dispatchEvent(new Event('change', { bubbles: true }));
      await insights.updateComplete;
      return figures(insights).map(([views]) => +views);
    };
    field('skipEmpty').click();
    expect([await choose('from', '2026-03-02'), await choose('os', 'iOS'), await choose('from', '')]).to.eql([
      [1, 0],
      [0, 0],
      [1, 1],
    ]);
    expect(changes.at(-1).filter).to.include({ os: 'iOS', skipEmpty: true, from: null });
  });

  it('tells no views from a failure, and says when it was capped', async () => {
    const id = `many${unique()}`;
    const insights = mount(`<cld-video-insights server="/api/cld" public-id="${id}"></cld-video-insights>`);
    await loaded(insights);
    expect([figures(insights), textOf(part(insights, 'advice'))]).to.eql([[['0', '–', '–']], 'No views yet.']);
    await seed({ views: Array.from({ length: 101 }, (_, at) => view(id, 0, 1, { viewer_os_identifier: `${at}` })) });
    insights.refresh();
    await loaded(insights);
    expect(textOf(part(insights, 'notice'))).to.contain('newest 100 rows');
    await addFault({ match: 'analytics/views', status: 500, count: 3 });
    await failure(Object.assign(insights, { publicId: `${id}x` }));
    expect([figures(insights), textOf(part(insights, 'advice'))]).to.eql([[['–', '–', '–']], '']);
    buttonOf(insights, 'Try again').click();
    await loaded(insights);
  });

  it('does not count no views in a list that was cut short', async () => {
    const insights = mount('<cld-video-insights public-id="quiet"></cld-video-insights>');
    insights.data = { data: [view('busy', 0, 5)], next_cursor: 'more' };
    await loaded(insights);
    expect(figures(insights)).to.eql([['–', '–', '–']]);
    expect(textOf(part(insights, 'advice'))).not.to.contain('No views');
  });

  it('keeps markup and formulas as text, on the page and in its CSV', async () => {
    const id = '=cmd|<img src=x>';
    const insights = mount('<cld-video-insights></cld-video-insights>');
    insights.data = { data: [view(id, 0, 1, { viewer_location_country_code: '@<b>' })] };
    await loaded(insights);
    expect([insights.shadowRoot.querySelector('img'), tableOf(insights, 'countries')]).to.eql([null, [['@<b>', '1']]]);
    const saved = nextDownload();
    buttonOf(insights, 'Export “Countries” as CSV').click();
    expect(await (await saved).text()).to.equal(`Country,'${id}\r\n'@<b>,1\r\n`);
  });

  it('says that it needs a server', async () => {
    const today = new Date().toISOString().slice(0, 10);
    for (const tag of ['video-insights public-id="a"', 'usage cycle-start="17"', `usage from="${today}"`])
      expect((await failure(mount(`<cld-${tag}>`))).message).to.contain('needs server');
  });
});

describe('polling', () => {
  /** Counts the requests of one element, and the most that were open at once. */
  function watched(markup = '') {
    const counts = { made: 0, open: 0, most: 0 };
    const id = `p${unique()}`;
    window.fetch = async (url, init) => {
      if (!`${url}`.includes(id)) return realFetch(url, init);
      counts.made++;
      counts.most = Math.max(counts.most, ++counts.open);
      return realFetch(url, init).finally(() => counts.open--);
    };
    hurryTimers(200);
    const element = mount(
      `${markup}<cld-video-insights server="/api/cld" public-id="${id}" compare-id="${id}b" poll="1"></cld-video-insights>`,
    );
    /** Takes as long as several rounds would. */
    const aWhile = async () => {
      for (let round = 0; round < 8; round++) await realFetch('/api/cld/insights?publicId=clock').then(() => frames(1));
    };
    return { element, counts, id, aWhile };
  }

  it('makes one request at a time, and none while out of view or on a hidden page', async () => {
    const { element, counts, aWhile } = watched();
    await until(() => counts.made > 8);
    for (const [hide, show] of [
      [() => (element.hidden = true), () => (element.hidden = false)],
      [
        () => Object.defineProperty(document, 'hidden', { value: true, configurable: true }),
        () => (delete document.hidden, document.dispatchEvent(new Event('visibilitychange'))),
      ],
    ]) {
      hide();
      // The round that is under way may finish.
      const most = counts.made + 2;
      await aWhile();
      expect(counts.made).to.be.at.most(most);
      show();
      await until(() => counts.made > most + 2);
    }
    expect(counts.most).to.equal(1);
  });

  it('asks for nothing until it nears the viewport', async () => {
    const { element, counts, aWhile } = watched('<div style="height: 9000px"></div>');
    await aWhile();
    expect(counts.made).to.equal(0);
    element.scrollIntoView();
    await loaded(element);
  });

  for (const [kind, headersFor] of [
    ['object', (token) => ({ 'x-token': token })],
    ['function', (token) => async () => ({ 'x-token': token })],
  ])
    it(`asks again for a new headers ${kind} only when it says something new`, async () => {
      const sent = [];
      window.fetch = (url, init) => (
        `${url}`.includes('insights') && sent.push(init.headers['x-token']),
        realFetch(url, init)
      );
      const element = mount(
        `<cld-video-insights server="/api/cld" public-id="h${unique()}" poll="0"></cld-video-insights>`,
      );
      // As a parent that renders on every frame would.
      const renderUntil = async (token, done) => {
        for (let after = 0; after < 5; after += done() ? 1 : 0) {
          element.headers = headersFor(token);
          await frames(1);
        }
      };
      await renderUntil('first', () => element.state === 'ready' || sent.length > 1);
      await renderUntil('second', () => sent.includes('second'));
      expect(sent).to.eql(['first', 'second']);
    });

  it('keeps its figures through an outage, marked as old, and recovers by itself', async () => {
    const { element, id } = watched();
    await loaded(element);
    const counting = window.fetch;
    window.fetch = (url, init) => (`${url}`.includes(id) ? Promise.reject(new TypeError()) : realFetch(url, init));
    expect((await failure(element)).code).to.equal('network');
    expect([textOf(part(element, 'notice')).slice(0, 23), textOf(part(element, 'summary').querySelector('dd'))]).to.eql(
      ['This may be out of date', '0'],
    );
    window.fetch = counting;
    await until(() => element.state === 'ready' && !part(element, 'notice'));
  });
});
