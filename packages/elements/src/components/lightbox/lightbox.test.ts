import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { cloud } from '../../testing/cloud.js';
import { mount, part, until } from '../../testing/page.js';
import { click, parkMouse } from '../../testing/pointer.js';
import '../image/index.js';
import './index.js';

const url = (id) => `${cloud.deliveryBase}/image/upload/${id}.png`;
const current = (element) => element.shadowRoot.querySelector('dialog[open] [part=slide]:not([inert]) > *');
const shows = (element, text) =>
  until(() => current(element)?.state === 'ready' && current(element).currentSrc.includes(text));
const words = (element) => ['counter', 'caption'].map((name) => part(element, name).textContent);

async function article() {
  const element = mount(`<input><cld-lightbox>
    <figure><cld-image public-id="wide" width="100" height="100" alt="Wide"></cld-image><figcaption>One <b>&lt;i></b></figcaption></figure>
    <img src="${url('small')}" srcset="${url('small')} 200w, ${url('wide')} 1600w" sizes="100px" alt="Small">
    <a href="${url('tall')}"><img src="${url('small')}" alt="Tall"></a>
    <a href="#page"><img src="${url('small')}" alt="A link"></a>
    <img src="${url('small')}" width="20" alt="An icon">
    <img src="${url('small')}" alt="Left out" data-no-lightbox>
  </cld-lightbox>`);
  await until(() => [...element.querySelectorAll('img')].every(({ naturalWidth }) => naturalWidth));
  return element;
}

afterEach(parkMouse);

describe('<cld-lightbox>', () => {
  it('opens its pictures and links as one set, large and uncropped, with their captions', async () => {
    const element = await article();
    await click(element.querySelector('cld-image'));
    await shows(element, 'upload/c_limit');
    expect(words(element)).to.eql(['1 / 3', 'One <i>']);
    for (const id of ['wide', 'tall']) {
      await sendKeys({ press: 'ArrowRight' });
      await shows(element, url(id));
    }
    await sendKeys({ press: 'Escape' });
    await until(() => document.activeElement === element.querySelector('a'));
  });

  it('leaves the markup alone until Tab is pressed, and then opens by keyboard', async () => {
    const element = await article();
    expect(element.querySelectorAll('[tabindex], [role]').length).to.equal(0);
    element.previousSibling.focus();
    for (const press of ['Tab', 'Tab', 'Enter']) await sendKeys({ press });
    await shows(element, url('wide'));
    await sendKeys({ press: 'Escape' });
    await until(() => document.activeElement.alt === 'Small');
  });

  it('notices pictures that come and go, also while it is open', async () => {
    const element = await article();
    const added = Object.assign(new Image(100), { src: url('magenta') });
    element.prepend(added);
    await added.decode();
    await click(added);
    await shows(element, 'magenta');
    element.prepend(Object.assign(new Image(100), { src: url('tall') }));
    await until(() => words(element)[0] === '2 / 5');
    await shows(element, 'magenta');
    element.replaceChildren();
    await until(() => !current(element));
  });
});
