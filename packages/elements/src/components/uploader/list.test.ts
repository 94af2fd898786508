import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { addFault, clearFaults } from '../../testing/cloud.js';
import { binary, photo } from '../../testing/files.js';
import { mount, next, part, parts, quiet, record, until } from '../../testing/page.js';
import { click, drag, parkMouse, pointOf } from '../../testing/pointer.js';
import './index.js';

const uploader = (attributes = '') =>
  mount(`<form><cld-uploader name="photos" upload-preset="demo" multiple ${attributes}></cld-uploader></form>`);
const names = (element) => element.items.map(({ name }) => name).join(' ');
const statuses = (element) => element.items.map(({ status }) => status).join(' ');
const named = (name) => new File([name], name, { lastModified: 1 });
const remark = (element) => element.shadowRoot.querySelector('[aria-live]').textContent;
const handles = (element) => [...element.shadowRoot.querySelectorAll('[part~=handle]')];

async function pick(element, ...files) {
  await element.updateComplete;
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  const picker = Object.assign(element.shadowRoot.querySelector('[type=file]'), { files: transfer.files });
  picker.dispatchEvent(new Event('change'));
  await element.updateComplete;
}

async function listing(ids = ['a', 'b', 'c']) {
  const element = uploader(`value='${JSON.stringify(ids)}'`);
  await until(() => handles(element).length === ids.length);
  return element;
}

afterEach(() => Promise.all([parkMouse(), clearFaults()]));

describe('<cld-uploader> order', () => {
  it("follows move(), and so does the form's value", async () => {
    const element = await listing();
    const changes = record(element, 'change');
    element.move(element.items[2], 0);
    element.move(element.items[1], 99);
    element.move(element.items[2], 2);
    expect([new FormData(element.form).getAll('photos'), changes.length]).to.eql([['c', 'b', 'a'], 2]);
    expect(() => element.move({}, 0)).to.throw('an entry of items');
    expect(() => element.move(element.items[0], 'first')).to.throw('"first"');
  });

  it('follows the keys, which keep the focus and are announced', async () => {
    const element = await listing();
    const [handle] = handles(element);
    handle.focus();
    for (const [key, order] of [
      ['ArrowDown', 'b a c'],
      ['End', 'b c a'],
      ['ArrowDown', 'b c a'],
      ['Home', 'a b c'],
    ]) {
      await sendKeys({ press: key });
      await element.updateComplete;
      expect([names(element), element.shadowRoot.activeElement === handle], key).to.eql([order, true]);
    }
    expect(remark(element)).to.equal('a is now 1 of 3.');
  });

  it('follows a drag once it is dropped, and not one that Escape ends', async () => {
    const element = await listing();
    const [first, , last] = handles(element).map((handle) => pointOf(handle));
    const way = [0, last[1] - first[1]];
    await drag(first, way, () => sendKeys({ press: 'Escape' }));
    expect(names(element)).to.equal('a b c');
    await drag(first, way, async () => {
      await until(() => parts(element, 'item')[2].dataset.drop === 'after');
      expect(names(element)).to.equal('a b c');
    });
    await until(() => names(element) === 'b c a');
    await element.updateComplete;
    expect(handles(element).map(({ ariaPressed }) => ariaPressed)).to.eql(['false', 'false', 'false']);
    expect(parts(element, 'item').map(({ style }) => style.translate)).to.eql(['', '', '']);
  });

  it('scrolls a long list under a row that is held at its edge', async () => {
    const element = await listing([...'abcdefghij']);
    element.style.setProperty('--cld-uploader-list-height', '200px');
    const list = part(element, 'list');
    const start = pointOf(handles(element)[0]);
    const atEnd = () => list.scrollTop + list.clientHeight >= list.scrollHeight - 1;
    await drag(start, [0, list.getBoundingClientRect().bottom - 5 - start[1]], () => until(atEnd));
    await until(() => names(element).endsWith('j a'));
  });

  it('follows two clicks, for those who cannot drag', async () => {
    const element = await listing();
    await click(handles(element)[2]);
    await until(() => handles(element)[2].ariaPressed === 'true');
    await click(handles(element)[0]);
    await until(() => names(element) === 'c a b');
  });

  it('has no handle for one file', async () => {
    const element = uploader('value="a"');
    await until(() => part(element, 'item'));
    expect(handles(element)).to.have.length(0);
  });
});

describe("<cld-uploader> with the page's own rules", () => {
  it('sends what validate lets pass, and shows its words for the rest as text', async () => {
    const element = uploader();
    const errors = record(element, 'cld-upload-error');
    element.validate = async ({ name }) => {
      if (name === 'odd') throw new Error('Out of order');
      return name === 'bad' && '<b>Not that one';
    };
    const ended = next(element, 'cld-queue-end');
    element.addFiles(['good', 'bad', 'odd'].map(named));
    await ended;
    await element.updateComplete;
    expect(statuses(element)).to.equal('done rejected rejected');
    const shown = parts(element, 'status').map((node) => node.textContent.trim());
    expect(shown.slice(1)).to.eql(['<b>Not that one', 'The file could not be checked.']);
    expect(errors.map((each) => (each.detail ?? each).message).sort()).to.eql([
      'bad: <b>Not that one',
      'odd: The file could not be checked. validate() threw: Out of order',
    ]);
  });

  it('lets no slow validate hold up other files, and sends nothing that was removed meanwhile', async () => {
    const element = uploader();
    let answer;
    element.validate = ({ name }) => name === 'slow' && new Promise((resolve) => (answer = resolve));
    const [slow] = element.addFiles(['slow', 'quick'].map(named));
    await until(() => statuses(element) === 'checking done');
    expect(element.checkValidity()).to.equal(false);
    const starts = record(element, 'cld-upload-start');
    element.removeFiles(slow);
    answer();
    await quiet();
    expect([names(element), starts.length, element.checkValidity()]).to.eql(['quick', 0, true]);
  });

  it('is invalid with fewer files than min-files', async () => {
    const element = uploader('min-files="2" value="a"');
    await element.updateComplete;
    expect([element.form.checkValidity(), element.validationMessage]).to.eql([
      false,
      'Too few files: the minimum is 2.',
    ]);
    element.addFiles([named('b')]);
    await next(element, 'cld-queue-end');
    expect(element.form.checkValidity()).to.equal(true);
    element.removeFiles();
    expect(element.form.checkValidity()).to.equal(false);
  });
});

describe('<cld-uploader> picking', () => {
  it('lists a file that is picked twice once, and says so, where addFiles() adds it again', async () => {
    const element = uploader('manual');
    await pick(element, named('a'));
    await pick(element, named('a'), named('b'), new File(['a'], 'a', { lastModified: 2 }));
    expect([names(element), remark(element)]).to.eql(['a b a', 'a is already in the list.']);
    element.addFiles([named('b')]);
    expect(names(element)).to.equal('a b a b');
    element.removeFiles();
    await element.updateComplete;
    expect(remark(element)).to.equal('');
  });

  it('takes a single picture again, to be cropped anew', async () => {
    const element = mount('<cld-uploader upload-preset="demo" crop manual></cld-uploader>');
    const file = await photo(40, 20);
    for (let round = 0; round < 2; round++) {
      await pick(element, file);
      (await until(() => element.shadowRoot.querySelector('dialog[open] .primary'))).click();
      await until(() => statuses(element) === 'pending');
    }
  });

  it('tries a file again that is picked after it was rejected or has failed', async () => {
    const element = uploader('retries="0"');
    element.validate = () => 'No';
    await pick(element, named('a'));
    await until(() => statuses(element) === 'rejected');
    element.validate = undefined;
    await addFault({ match: '/upload', status: 500, count: 99 });
    await pick(element, named('a'));
    await until(() => statuses(element) === 'failed');
    await clearFaults();
    await pick(element, named('a'));
    await until(() => statuses(element) === 'done');
  });
});

describe('<cld-uploader> at work', () => {
  const asksBeforeLeaving = () => !dispatchEvent(new Event('beforeunload', { cancelable: true }));

  it('has the browser ask before leaving, only while a file moves', async () => {
    const element = uploader();
    await addFault({ match: '/upload', latency: 60_000, count: 1 });
    const answers = [asksBeforeLeaving()];
    element.addFiles([binary(9)]);
    await element.updateComplete;
    answers.push(asksBeforeLeaving());
    element.pause();
    answers.push(asksBeforeLeaving());
    await clearFaults();
    element.addEventListener('cld-upload-success', () => answers.push(asksBeforeLeaving()));
    element.resume();
    await next(element, 'cld-queue-end');
    expect(answers).to.eql([false, true, false, false]);
  });
});

describe('<cld-uploader sources>', () => {
  const labels = (element) =>
    [...part(element, 'zone').querySelectorAll('span > button')].map((button) => button.textContent.trim());

  it('offers those that are named, in their order, and no-links wins', async () => {
    for (const [attributes, expected] of [
      ['', ['Choose files', 'From a link']],
      ['sources="camera file"', ['Camera', 'Choose files']],
      ['sources="link camera" no-links', ['Camera']],
      ['sources="link" no-links', ['Choose files']],
    ]) {
      const element = uploader(attributes);
      await element.updateComplete;
      expect(labels(element), attributes).to.eql(expected);
    }
  });

  it('takes no dropped file without the file source, while addFiles() does', async () => {
    const element = uploader('sources="link" manual');
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(named('a'));
    element.dispatchEvent(Object.assign(new Event('drop', { cancelable: true }), { dataTransfer }));
    await quiet();
    element.addFiles([named('b')]);
    expect(names(element)).to.equal('b');
  });
});
