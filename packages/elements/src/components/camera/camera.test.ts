// What every engine's own fake camera allows. test/e2e checks the pictures themselves, with a camera that Chromium reads from a file.
import { expect } from 'chai';
import { nextDownload, buttonOf } from '../../testing/downloads.js';
import { canRecord, itWith } from '../../testing/engine.js';
import { mount, nextOrError, part, until } from '../../testing/page.js';
import { pixelsOf } from '../../testing/pixels.js';
import '../chroma-key/index.js';
import './index.js';

const { mediaDevices } = navigator;

let streams;
beforeEach(() => {
  streams = [];
  // A small camera, since the 4K one that Chromium fakes takes seconds for each frame without a graphics card.
  mediaDevices.getUserMedia = async ({ audio, video }) => {
    const wishes = { audio, video: { ...video, width: 640, height: 480 } };
    return streams[streams.push(await MediaDevices.prototype.getUserMedia.call(mediaDevices, wishes)) - 1];
  };
});
afterEach(() => ['getUserMedia', 'enumerateDevices'].forEach((name) => Reflect.deleteProperty(mediaDevices, name)));

const plays = (camera) => until(() => part(camera, 'review')?.querySelector('video').videoWidth > 0);

describe('<cld-camera>', () => {
  for (const [markup, start] of [
    ['<cld-camera></cld-camera>', 'start'],
    ['<cld-chroma-key camera></cld-chroma-key>', 'play'],
  ]) {
    it(`${markup} lets go of the camera when its dialog closes`, async () => {
      const element = mount(`<dialog open>${markup}</dialog>`);
      await element[start]();
      await until(() => element.state === 'ready');
      element.parentElement.close();
      await until(() => streams[0].getTracks().every(({ readyState }) => readyState === 'ended'));
    });
  }

  it('takes a photo with its effect, offers it for download, and turns off on removal', async () => {
    const camera = mount('<cld-camera effect="grayscale" style="width: 400px"></cld-camera>');
    await camera.start();
    const photo = await camera.takePhoto();
    const bitmap = await createImageBitmap(photo);
    expect(bitmap.width).to.equal(streams[0].getVideoTracks()[0].getSettings().width);
    const { rgba } = pixelsOf(bitmap, 10, 10);
    const samples = Array.from({ length: 100 }, (_, at) => rgba((at % 10) / 10 + 0.05, at / 100).slice(0, 3));
    expect(samples.filter((levels) => Math.max(...levels) - Math.min(...levels) > 6)).to.eql([]);
    expect(Math.max(...samples.flat())).to.be.above(30);

    const saved = nextDownload();
    (await until(() => buttonOf(camera, 'Download'))).click();
    expect(await saved).to.include({ name: photo.name, size: photo.size });
    camera.remove();
    await until(() => streams[0].getTracks().every(({ readyState }) => readyState === 'ended'));
  });

  for (const [when, busy] of [
    ['', 0],
    [', when the page is busy for all of max-duration', 1200],
  ]) {
    itWith(canRecord)(`records a video that this browser can play${when}`, async () => {
      const camera = mount('<cld-camera mode="video" max-duration="1" style="width: 400px"></cld-camera>');
      await camera.start();
      const captured = nextOrError(camera, 'cld-capture');
      await camera.startRecording();
      for (const end = performance.now() + busy; performance.now() < end;);
      expect((await captured).detail.file.type).to.match(/^video\/(webm|mp4)/);
      await plays(camera);
    });
  }

  itWith(canRecord)('gives a recording its real duration, so that it can be sought', async () => {
    const camera = mount('<cld-camera mode="video" max-duration="2" style="width: 400px"></cld-camera>');
    await camera.start();
    const captured = nextOrError(camera, 'cld-capture');
    const began = performance.now();
    await camera.startRecording();
    const { file } = (await captured).detail;
    const elapsed = (performance.now() - began) / 1000;
    const video = Object.assign(document.createElement('video'), { src: URL.createObjectURL(file), muted: true });
    await until(() => video.readyState > 0);
    expect(video.duration).to.be.within(0.001, elapsed + 0.2);
    const middle = video.duration / 2;
    video.currentTime = middle;
    await until(() => !video.seeking);
    expect(video.currentTime).to.be.closeTo(middle, 0.1);
    await plays(camera);
    expect(part(camera, 'review').querySelector('video').duration).to.be.closeTo(video.duration, 0.1);
    URL.revokeObjectURL(video.src);
  });

  itWith(canRecord)('gives no empty video when it is stopped at once', async () => {
    const camera = mount('<cld-camera mode="video" style="width: 400px"></cld-camera>');
    await camera.start();
    await camera.startRecording();
    const result = await camera.stopRecording().catch((error) => error);
    // The browser encodes on another thread, where a frame may just get in.
    if (result instanceof File) await plays(camera);
    else expect([result.code, camera.file]).to.eql(['invalid-file', undefined]);
  });

  it('offers each of several cameras, and turns the last off when another is chosen', async () => {
    const camera = mount('<cld-camera></cld-camera>');
    await camera.start();
    const [{ deviceId }] = (await mediaDevices.enumerateDevices()).filter(({ kind }) => kind === 'videoinput');
    camera.stop();
    const device = (id, label) => ({ kind: 'videoinput', deviceId: id, label });
    mediaDevices.enumerateDevices = async () => [device('a', '<b>Desk'), device('b', 'Door'), device(deviceId, 'Real')];
    await camera.start();
    const menu = await until(() => camera.shadowRoot.querySelector('select'));
    expect([...menu.options].map(({ text }) => text)).to.include.members(['<b>Desk', 'Door', 'Real']);
    Object.assign(menu, { value: deviceId }).dispatchEvent(new Event('change'));
    await until(() => streams.length === 3 && camera.state === 'ready');
    expect([camera.deviceId, ...streams.map(({ active }) => active)]).to.eql([deviceId, false, false, true]);
  });
});
