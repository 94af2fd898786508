import { expect } from 'chai';
import { addFault } from '../../testing/cloud.js';
import { binary, photo, watchUploads } from '../../testing/files.js';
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

describe('<cld-uploader> in a dialog', () => {
  for (const [form, button] of [
    ['method="dialog"', 'formnovalidate'],
    ['novalidate', 'formmethod="dialog"'],
  ]) {
    for (const mode of ['', 'manual']) {
      it(`lets a button with ${button} close it, and starts nothing ${mode && 'that waits'}`, async () => {
        const uploads = await watchUploads();
        await addFault({ match: '/auto/upload', stall: true });
        const element = mount(`<dialog open><form ${form}>
          <cld-uploader upload-preset="demo" ${mode}></cld-uploader><button ${button} value="cancel"></button>
        </form></dialog>`);
        element.addFiles([binary(100)]);
        const dialog = element.closest('dialog');
        element.nextElementSibling.click();
        expect([dialog.open, dialog.returnValue]).to.eql([false, 'cancel']);
        await until(async () => mode || (await uploads.list()).length);
        await quiet();
        expect(await uploads.list()).to.have.length(mode ? 0 : 1);
      });
    }
  }
});

describe('<cld-uploader> with what people type', () => {
  const verdict = async (attributes, file) => {
    const element = mount(`<cld-uploader manual ${attributes}></cld-uploader>`);
    const [item] = element.addFiles([file]);
    await until(() => item.status !== 'checking');
    await element.updateComplete;
    return part(element, 'status').textContent.trim().replace(/ ·.*/, '');
  };

  it('takes a megabyte to be the one that it shows', async () => {
    expect(await verdict('max-size="1MB"', binary(1_000_000))).to.equal('Ready to upload');
    expect(await verdict('max-size="1MB"', binary(1_000_001))).to.equal('Larger than the limit of 1 MB.');
  });

  it('takes a JPEG under any of its names, and offers those in the picker', async () => {
    const file = await photo(8, 8, 'a.jpeg', 'image/jpeg');
    for (const accept of ['image/jpg', 'jpg', '*.JPG; *.png', 'image']) {
      expect(await verdict(`accept="${accept}"`, file), accept).to.equal('Ready to upload');
    }
    const element = mount('<cld-uploader accept="jpg"></cld-uploader>');
    await element.updateComplete;
    expect(element.shadowRoot.querySelector('[type=file]').accept).to.contain('.jpg,.jpeg');
  });

  it('refuses text under the name of a picture, a video or a PDF, and takes a picture under the wrong one', async () => {
    const accept = 'accept="image/*,video/*,.pdf"';
    for (const name of ['fake.jpg', 'fake.mp4', 'fake.pdf']) {
      expect(await verdict(accept, new File(['Hello'], name))).to.equal(
        'The file is not of the type that its name says.',
      );
    }
    expect(await verdict(accept, new File([await photo(8, 8)], 'really-a-png.jpg'))).to.equal('Ready to upload');
  });

  it("tells a visitor in their language what is the file's fault, and nothing of the site's settings", async () => {
    for (const [error, words] of [
      ['File size too large. Got 20. Maximum is 10.', 'Die Datei ist zu groß.'],
      ['Invalid image file', 'Die Datei ist beschädigt'],
      ['Upload preset must be whitelisted for unsigned uploads', 'Auf dieser Website gibt es ein Problem.'],
    ]) {
      await addFault({ match: '/auto/upload', status: 400, error });
      const element = mount('<cld-uploader lang="de" upload-preset="demo"></cld-uploader>');
      element.addFiles([binary(100)]);
      expect((await next(element, 'cld-error')).detail.message).to.contain(error);
      await until(() => part(element, 'status')?.textContent.includes(words));
    }
  });
});
