import { expect } from 'chai';
import { addFault, requests, seed, unique } from '../../testing/cloud.js';
import { buttonOf } from '../../testing/downloads.js';
import { failure, loaded, mount, next, part, parts, quiet, until } from '../../testing/page.js';
import { picture } from '../../testing/pixels.js';
import './index.js';

const colorOf = async (url) => (await picture(url)).color(0.5, 0.5);
const shown = (element) => Promise.all([...element.shadowRoot.querySelectorAll('img')].map(({ src }) => colorOf(src)));
const dialogOf = (element) => until(() => part(element, 'dialog').open && part(element, 'dialog'));
const answer = async (element, index) => (await dialogOf(element)).querySelectorAll('button')[index].click();
const current = ({ secure_url }) => colorOf(`${secure_url}?${unique()}`);

async function history(colors, backup = true) {
  const publicId = `history/h${unique()}`;
  const uploads = [];
  for (const color of colors) uploads.push(await seed({ publicId, color, backup }));
  return [publicId, uploads];
}
async function opened(id, more = '') {
  const element = mount(`<cld-versions server="/api/cld" public-id="${id}" ${more}></cld-versions>`);
  await loaded(element);
  return element;
}
async function pick(element, url) {
  const files = new DataTransfer();
  files.items.add(new File([await (await fetch(url)).blob()], '<b>new.png'));
  Object.assign(element.shadowRoot.querySelector('input'), { files: files.files }).dispatchEvent(new Event('change'));
}

describe('<cld-versions>', () => {
  it('lists the versions, and compares any two by their backups', async () => {
    const [id] = await history(['#f00', '#0f0', '#00f']);
    const element = await opened(id, 'readonly');
    expect(parts(element, 'version').map(({ textContent }) => /Current/.test(textContent))).to.eql([
      true,
      false,
      false,
    ]);
    expect(part(element, 'version').textContent).to.match(/Version 3.*kB.*\d+\/\d+\/\d\d, \d+:\d\d/s);
    expect([await shown(element), part(element, 'restore'), part(element, 'replace')]).to.eql([
      ['green', 'blue'],
      null,
      null,
    ]);
    for (const [side, select] of element.shadowRoot.querySelectorAll('select').entries())
      Object.assign(select, { selectedIndex: 2 - side }).dispatchEvent(new Event('change'));
    await element.updateComplete;
    expect([await shown(element), part(element, 'compare').beforeLabel]).to.eql([['red', 'green'], 'Version 1']);
  });

  it('restores only after confirmation', async () => {
    const [id, [first]] = await history(['#f00', '#00f']);
    const element = await opened(id);
    const before = (await requests('resources/restore')).length;
    part(element, 'restore').click();
    await Promise.all([next(part(element, 'dialog'), 'close'), answer(element, 0)]);
    await quiet();
    expect([await current(first), (await requests('resources/restore')).length]).to.eql(['blue', before]);

    part(element, 'restore').click();
    const [{ detail }] = await Promise.all([next(element, 'cld-restore'), loaded(element), answer(element, 1)]);
    expect([detail.versionId, await current(first), await shown(element)]).to.eql([
      first.version_id,
      'red',
      ['blue', 'red'],
    ]);
  });

  it('uploads a replacement, which joins the history', async () => {
    const [[id, [first]], [, [green]]] = [await history(['#f00']), await history(['#0f0'])];
    const element = await opened(id);
    await Promise.all([next(element, 'cld-replace'), loaded(element), pick(element, green.secure_url)]);
    expect([await current(first), await shown(element)]).to.eql(['green', ['red', 'green']]);
  });

  it('says how to turn backups on, and asks before a replacement loses the only copy', async () => {
    const [[id, [first]], [, [green]]] = [await history(['#f00', '#00f'], false), await history(['#0f0'])];
    const element = await opened(id);
    expect([part(element, 'notice').textContent.includes('backup=true'), await shown(element)]).to.eql([
      true,
      ['blue'],
    ]);
    await pick(element, green.secure_url);
    expect((await dialogOf(element)).textContent).to.match(/<b>new\.png.*will be lost/s);
    await Promise.all([next(element, 'cld-replace'), answer(element, 1)]);
    expect(await current(first)).to.equal('green');
  });

  it('reports a change that failed, and keeps its list', async () => {
    const [id, [first]] = await history(['#f00', '#00f']);
    const element = await opened(id);
    await addFault({ match: 'resources/restore', status: 500 });
    const [worked] = await Promise.all([element.restore(first.version_id), failure(element)]);
    await until(() => element.shadowRoot.textContent.includes('That did not work.'));
    expect([worked, parts(element, 'version').length, buttonOf(element, 'Restore').ariaDisabled]).to.eql([
      false,
      2,
      'false',
    ]);
  });

  it("takes a CMS's history, and warns that its old URLs show the newest picture unless a server has backups", async () => {
    const [id, uploads] = await history(['#f00', '#00f']);
    const element = mount('<cld-versions loading="eager"></cld-versions>');
    const stored = uploads.map(({ version, version_id, created_at, secure_url }) => ({
      version,
      version_id,
      created_at,
      secure_url,
    }));
    await loaded(Object.assign(element, { data: [...stored, { version: 1, secure_url: 'javascript:alert(1)' }] }));
    expect([await shown(element), part(element, 'notice').textContent.includes('old URL')]).to.eql([
      ['blue', 'blue'],
      true,
    ]);
    expect(element.shadowRoot.querySelectorAll('a')).to.have.length(2);
    await Object.assign(element, { server: '/api/cld', publicId: id }).updateComplete;
    expect([await shown(element), part(element, 'notice')]).to.eql([['red', 'blue'], null]);
  });
});
