import { create } from '../../base/create.js';
import type { Segmenter } from './effect.js';

interface SelfieSegmentation {
  setOptions(options: { modelSelection: number }): void;
  onResults(listener: (results: { segmentationMask: CanvasImageSource }) => void): void;
  initialize(): Promise<void>;
  send(input: { image: CanvasImageSource }): Promise<void>;
  close(): Promise<void>;
}

type Package = { SelfieSegmentation?: new (options: { locateFile(file: string): string }) => SelfieSegmentation };

const files = ['selfie_segmentation.js', 'selfie_segmentation.tflite', 'selfie_segmentation.binarypb'];

// Its WebAssembly starts up through global variables, so two must not start at once.
let turn: Promise<unknown> = Promise.resolve();

async function start(base: string): Promise<Segmenter> {
  const locateFile = (file: string): string => base.replace(/\/*$/, `/${file}`);
  // The package waits for ever on a file that is missing.
  for (const file of files)
    if (!(await fetch(locateFile(file), { method: 'HEAD' })).ok) throw new Error(`${locateFile(file)} is missing`);
  // It is a classic script, which defines a global.
  if (!(window as Package).SelfieSegmentation) {
    await new Promise((onload, onerror) =>
      document.head.append(create('script', { src: locateFile('selfie_segmentation.js'), onload, onerror })),
    );
  }
  const model = new ((window as Package).SelfieSegmentation as NonNullable<Package['SelfieSegmentation']>)({
    locateFile,
  });
  const [input, mask] = [create('canvas', { width: 256, height: 256 }), create('canvas', { width: 256, height: 256 })];
  model.setOptions({ modelSelection: 0 });
  model.onResults(({ segmentationMask }) => {
    Object.assign(mask.getContext('2d') as CanvasRenderingContext2D, { globalCompositeOperation: 'copy' }).drawImage(
      segmentationMask,
      0,
      0,
      256,
      256,
    );
  });
  await model.initialize();
  return {
    async segment(frame) {
      // The model sees 256 × 256 pixels, whatever it is given.
      input.getContext('2d')?.drawImage(frame, 0, 0, 256, 256);
      await model.send({ image: input });
      return mask;
    },
    close: () => void model.close(),
  };
}

/** `@mediapipe/selfie_segmentation`, from a folder that holds that package's files. */
export function mediapipeSegmenter(base: string): Promise<Segmenter> {
  // Without WebGL the package calls alert().
  const probe = create('canvas').getContext('webgl2');
  if (!probe) return Promise.reject(new Error('it needs WebGL'));
  probe.getExtension('WEBGL_lose_context')?.loseContext();
  const started = turn.then(() => start(base));
  turn = started.catch(Boolean);
  return started;
}
