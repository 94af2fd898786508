import { expect } from 'chai';
import { addFault } from '../../testing/cloud.js';
import { binary, watchUploads } from '../../testing/files.js';
import { mount, next, part, quiet, record, until } from '../../testing/page.js';
import './index.js';

function inForm(attributes, formAttributes = '') {
  const element = mount(`
    <form ${formAttributes}><label for="up">Photos</label>
      <fieldset><cld-uploader id="up" name="files" upload-preset="demo" ${attributes}></cld-uploader></fieldset>
    </form>`);
  const { form } = element;
  const values = () => new FormData(form).getAll('files');
  /** What a submission sends, or nothing if it is held back. */
  function submit() {
    let sent;
    form.onsubmit = (event) => (event.preventDefault(), (sent = values()));
    form.requestSubmit();
    return sent;
  }
  return { element, form, values, submit };
}

describe('<cld-uploader> in a form', () => {
  it('submits one public ID for each file, and is required until it has one', async () => {
    const { element, submit } = inForm('multiple required');
    await element.updateComplete;
    expect([submit(), element.validity.valueMissing, element.validationMessage]).to.eql([
      undefined,
      true,
      'Please add a file.',
    ]);
    element.addFiles([binary(1), binary(2)]);
    const { results } = (await next(element, 'cld-queue-end')).detail;
    expect(submit())
      .to.eql(results.map(({ public_id }) => public_id))
      .and.to.eql(element.value);
  });

  for (const attributes of ['', 'novalidate']) {
    it(`cannot be submitted while an upload runs (${attributes || 'validating'})`, async () => {
      const { element, submit } = inForm('', attributes);
      element.addFiles([binary(1)]);
      expect(submit()).to.equal(undefined);
      await next(element, 'cld-queue-end');
      expect(submit()).to.have.length(1);
    });
  }

  it('is invalid with a bad file, and valid again as soon as that is removed', async () => {
    const { element, submit } = inForm('accept=".png"');
    const [item] = element.addFiles([binary(1)]);
    expect([submit(), element.matches(':invalid')]).to.eql([undefined, true]);
    element.removeFiles(item);
    expect([submit(), element.matches(':valid')]).to.eql([[], true]);
    element.setCustomValidity('Not today');
    expect([submit(), element.validationMessage]).to.eql([undefined, 'Not today']);
  });

  it('starts with its value attribute, and a reset aborts and goes back to it', async () => {
    const { element, form, values } = inForm(`multiple value='["wide", "salt,pepper"]'`);
    const [changes, uploads] = [record(element, 'change'), await watchUploads()];
    await until(() => element.shadowRoot.querySelectorAll('img:not([hidden])').length === 2);
    await addFault({ match: '/auto/upload', stall: true });
    element.addFiles([binary(1)]);
    element.removeFiles(element.items[0]);
    await until(async () => (await uploads.list()).length);
    expect([values(), changes.length]).to.eql([['salt,pepper'], 1]);

    const successes = record(element, 'cld-upload-success');
    form.reset();
    await quiet();
    expect([values(), element.items.length, form.checkValidity(), changes.length, successes]).to.eql([
      ['wide', 'salt,pepper'],
      2,
      true,
      1,
      [],
    ]);
  });

  it('takes a value without an event, and leaves its rows alone when a binding writes it back', async () => {
    const { element, values } = inForm('multiple');
    const changes = record(element, 'input');
    element.value = ['wide'];
    element.addEventListener('input', () => (element.value = [...element.value]));
    element.addFiles([binary(1, 'mine.bin')]);
    await next(element, 'cld-queue-end');
    expect([values().length, changes.length, element.items[1].name]).to.eql([2, 1, 'mine.bin']);
  });

  it('keeps a single value until its replacement is stored', async () => {
    const { element, values } = inForm('value="wide"');
    await addFault({ match: '/auto/upload', status: 400 });
    element.addFiles([binary(1)]);
    await next(element, 'cld-queue-end');
    expect(values()).to.eql(['wide']);
    element.addFiles([binary(2)]);
    const { results } = (await next(element, 'cld-queue-end')).detail;
    expect([values(), element.items.length]).to.eql([[results[0].public_id], 1]);
  });

  it('can submit the JSON that verify takes', async () => {
    const { element, values } = inForm('value-format="json"');
    element.addFiles([binary(1)]);
    await next(element, 'cld-queue-end');
    const response = await fetch('/api/cld/verify', {
      method: 'POST',
      body: values()[0],
      headers: { 'content-type': 'application/json' },
    });
    expect(await response.json()).to.include({ public_id: element.value });
  });

  it('is disabled by its attribute or by a fieldset', async () => {
    const { element, values } = inForm('value="wide" disabled="false"');
    await element.updateComplete;
    expect(values()).to.eql(['wide']);
    for (const owner of [element, element.parentElement]) {
      owner.disabled = true;
      await element.updateComplete;
      expect([
        values(),
        [...element.shadowRoot.querySelectorAll('button:enabled')].filter((b) => b.offsetWidth),
      ]).to.eql([[], []]);
      owner.disabled = false;
    }
  });

  it('opens the picker from its label', async () => {
    const { element } = inForm('');
    await element.updateComplete;
    let opened = 0;
    element.shadowRoot.querySelector('[type=file]').onclick = (event) => (event.preventDefault(), opened++);
    element.labels[0].click();
    part(element, 'choose').click();
    expect(opened).to.equal(2);
  });

  it('with manual, uploads on submission and then submits', async () => {
    const { element, form, values, submit } = inForm('manual required');
    element.addFiles([binary(1)]);
    expect(submit()).to.equal(undefined);
    await next(form, 'submit');
    expect(values()).to.have.length(1);
  });

  it('holds back a novalidate form for a paused file, and follows required at once', async () => {
    const { element, form, submit } = inForm('required', 'novalidate');
    element.required = false;
    expect(form.checkValidity()).to.equal(true);
    element.addFiles([binary(1)]);
    element.pause();
    expect(submit()).to.equal(undefined);
  });

  it('submits one value without multiple, whatever it is given', () => {
    expect(inForm(`value='["a", "b"]'`).values()).to.eql(['b']);
  });
});
