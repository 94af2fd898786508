import { expect } from 'chai';
import { configure } from '../../entries/configure.js';
import '../image/index.js';
import '../video/index.js';
import { cloud } from '../../testing/cloud.js';
import { failure, loaded, mount, part, quiet, until } from '../../testing/page.js';
import './index.js';

// The emulator answers 404 for any other cloud, so a base can stand for where a setting came from.
const base = (name) => `${cloud.url}/${name}`;
const deliveredFrom = (image, name) => until(() => part(image, 'image')?.src.startsWith(base(name) + '/image/'));

describe('settings', () => {
  it('come from the element, then the nearest context, then configure(), and follow each change', async () => {
    const image = mount(
      `<cld-context delivery-base="${base('outer')}"><cld-context delivery-base="${base('inner')}">
        <cld-context upload-preset="only"><cld-image delivery-base="${base('own')}" public-id="wide"></cld-image></cld-context>
      </cld-context></cld-context>`,
      'cld-image',
    );
    const inner = image.parentElement.parentElement;
    await deliveredFrom(image, 'own');
    image.removeAttribute('delivery-base');
    await deliveredFrom(image, 'inner');
    inner.deliveryBase = base('changed');
    await deliveredFrom(image, 'changed');
    inner.deliveryBase = null;
    await deliveredFrom(image, 'outer');
    configure({ deliveryBase: base('page') });
    inner.parentElement.removeAttribute('delivery-base');
    await deliveredFrom(image, 'page');
  });

  it('reach through shadow roots, and follow a move', async () => {
    const context = mount(`<cld-context delivery-base="${base('a')}"><div></div></cld-context>`);
    const root = context.firstChild.attachShadow({ mode: 'closed' });
    root.innerHTML = '<cld-image public-id="wide"></cld-image>';
    const image = root.firstChild;
    await deliveredFrom(image, 'a');
    mount(`<cld-context delivery-base="${base('b')}"></cld-context>`).append(image);
    await deliveredFrom(image, 'b');
  });

  it('update only the elements under a context or a language that has changed', async () => {
    const page = mount(
      `<main>
        <cld-context><section><cld-image public-id="wide"></cld-image></section></cld-context>
        <cld-context><cld-image public-id="wide"></cld-image></cld-context>
      </main>`,
      'main',
    );
    const [inside, outside] = page.querySelectorAll('cld-image');
    inside.publicId = 'missing';
    await Promise.all([failure(inside), loaded(outside)]);
    await until(() => part(inside, 'status'));
    await quiet();
    let updates = 0;
    outside.addController({ hostUpdated: () => updates++ });

    configure({ cloudName: cloud.cloudName });
    await outside.updateComplete;
    expect(updates).to.equal(1);

    page.querySelector('section').lang = 'x-';
    page.firstElementChild.deliveryBase = base('changed');
    await deliveredFrom(inside, 'changed');
    await quiet();
    expect(updates).to.equal(1);
  });

  it('name the three ways to set a missing cloud name, and recover once it is set', async () => {
    configure({ cloudName: null, deliveryBase: null });
    const image = mount('<cld-image public-id="wide"></cld-image>');
    const { code, message } = await failure(image);
    expect(code).to.equal('missing-cloud-name');
    expect(message).to.match(/on the element.*<cld-context>.*configure/);
    configure({ cloud: { cloudName: cloud.cloudName }, url: { secure: false, cname: new URL(cloud.url).host } });
    await loaded(image);
  });

  it("give the site's widths and quality to each element that has none of its own", async () => {
    configure({ imageWidths: '111 2222', videoWidths: [333], quality: 'auto:eco' });
    const context = mount(`<cld-context><div style="width: 100px">
      <cld-image public-id="wide"></cld-image>
      <cld-image public-id="wide" widths="123" quality="50"></cld-image>
      <cld-image public-id="wide" transformation="q_90"></cld-image>
      <cld-video public-id="colors" preload="metadata"></cld-video>
      <cld-video public-id="colors" quality="30" poster="wide"></cld-video>
    </div></cld-context>`);
    const [plain, own, stepped, video, coarse] = context.firstChild.children;
    const comesTo = (element, steps) => until(() => element.currentSrc.includes(`/upload/${steps}/`), steps);
    await comesTo(plain, 'c_limit,w_111/f_auto/q_auto:eco');
    await comesTo(own, 'c_limit,w_123/f_auto/q_50');
    await comesTo(stepped, 'q_90/c_limit,w_111/f_auto');
    await comesTo(video, 'c_limit,w_333/f_auto:video/q_auto:eco');
    for (const { media } of [video, coarse]) await until(() => media.poster.includes('w_111/f_auto/q_auto:eco/'));

    context.setAttribute('image-widths', '150px, 300px');
    context.setAttribute('quality', ' 70% ');
    await comesTo(plain, 'c_limit,w_150/f_auto/q_70');
  });

  it('leave layout alone', () => {
    const item = mount(
      '<div style="display: flex; width: 300px"><cld-context><p style="flex: 1"></p></cld-context></div>',
      'p',
    );
    expect(item.offsetWidth).to.equal(300);
  });
});
