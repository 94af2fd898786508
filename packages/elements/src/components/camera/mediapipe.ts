import { contextOf, createCanvas } from '../../base/canvas.js';
import type { Segmenter } from './model.js';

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

/** The model sees this many pixels each way, whatever it is given. */
const side = 256;

/** The package is a classic script, which defines a global. */
function loadScript(url: string): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const script = document.createElement('script');
    script.src = url;
    script.onload = resolve;
    script.onerror = () => reject(new Error('its script was blocked'));
    document.head.append(script);
  });
}

async function start(base: string): Promise<Segmenter> {
  const locateFile = (file: string): string => base.replace(/\/*$/, `/${file}`);
  // The package waits for ever on a file that is missing.
  for (const url of files.map(locateFile)) {
    const response = await fetch(url, { method: 'HEAD' });
    if (!response.ok) throw new Error(`${url} is missing`);
  }
  const globals = window as Package;
  if (!globals.SelfieSegmentation) await loadScript(locateFile('selfie_segmentation.js'));
  if (!globals.SelfieSegmentation) throw new Error('its script defines no SelfieSegmentation');
  const model = new globals.SelfieSegmentation({ locateFile });
  const input = createCanvas(side, side);
  const mask = createCanvas(side, side);
  contextOf(mask).globalCompositeOperation = 'copy';
  model.setOptions({ modelSelection: 0 });
  model.onResults(({ segmentationMask }) => contextOf(mask).drawImage(segmentationMask, 0, 0, side, side));
  await model.initialize();
  return {
    async segment(frame) {
      contextOf(input).drawImage(frame, 0, 0, side, side);
      await model.send({ image: input });
      return mask;
    },
    close: () => model.close(),
  };
}

/** `@mediapipe/selfie_segmentation`, from a folder that holds that package's files. */
export function mediapipeSegmenter(base: string): Promise<Segmenter> {
  // Without WebGL the package calls alert().
  const probe = document.createElement('canvas').getContext('webgl2');
  if (!probe) return Promise.reject(new Error('it needs WebGL'));
  probe.getExtension('WEBGL_lose_context')?.loseContext();
  const started = turn.then(() => start(base));
  turn = Promise.allSettled([started]);
  return started;
}
