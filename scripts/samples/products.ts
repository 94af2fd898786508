import { Canvas, mix, times } from './canvas.js';

/** A glaze, lit from the left. */
const glaze = (canvas: Canvas, color: string): string =>
  canvas.across(
    ...[0.02, 0.3, 0.14, 0].map((light) => mix(color, '#ffffff', light)),
    ...[0.12, 0.28, 0.2].map((shade) => mix(color, '#140a1e', shade)),
  );

/** Stands an object on a plinth in front of an arch. */
function studio(wall: string, object: (canvas: Canvas) => string): string {
  const canvas = new Canvas(1000, 1000);
  const plinth = mix(wall, '#ffffff', 0.55);
  return canvas.toSvg(`${canvas.band(0, 1000, canvas.down(mix(wall, '#ffffff', 0.25), wall))}
    <path d="M190 820V430a310 310 0 0 1 620 0v390z" fill="${canvas.down(mix(wall, '#ffffff', 0.6), mix(wall, '#ffffff', 0.15))}"/>
    ${canvas.band(820, 1000, canvas.down(mix(wall, '#000000', 0.12), mix(wall, '#ffffff', 0.1)))}
    ${canvas.glow(570, 900, 460, 70, '#201020', 0.4)}
    <path d="M220 770v110a280 48 0 0 0 560 0V770z" fill="${glaze(canvas, plinth)}"/>
    <ellipse cx="500" cy="770" rx="280" ry="48" fill="${mix(plinth, '#ffffff', 0.5)}"/>
    ${canvas.glow(535, 775, 230, 36, '#201020', 0.6)}${object(canvas)}`);
}

const mug = (canvas: Canvas): string => `
  <path d="M620 500c150-30 150 190-8 180" fill="none" stroke="${canvas.across('#0f4f57', '#25848c')}" stroke-width="38"/>
  <path d="M335 450v260q0 72 150 72t150-72V450z" fill="${glaze(canvas, '#1d7f88')}"/>
  <path d="M335 690v20q0 72 150 72t150-72v-20a150 32 0 0 1-300 0z" fill="${glaze(canvas, '#e9d3b4')}"/>
  <ellipse cx="485" cy="450" rx="150" ry="32" fill="#f6efe3"/>
  <ellipse cx="485" cy="455" rx="134" ry="22" fill="${canvas.across('#3b1f14', '#8a5530')}"/>
  ${times(3, (index) => `<path d="M${430 + index * 55} 405c-45-55 45-85 0-${150 + (index % 2) * 40}" fill="none" stroke-linecap="round" stroke-width="13" stroke="${canvas.down('#ffffff00', '#ffffffe0', '#ffffff10')}"/>`)}`;

const leavesPerStem = 7;

/** Leaves lean to either side in turn, and the last stands upright. */
function leafAngle(leaf: number): number {
  if (leaf === leavesPerStem - 1) return 0;
  return leaf % 2 ? 52 : -52;
}

const vase = (canvas: Canvas): string => `
  ${times(3, (stem) => {
    const leaves = times(leavesPerStem, (leaf) => {
      const fill = mix('#2f6b4f', '#8dbb86', ((leaf * 3 + stem) % 5) / 5);
      return `<path transform="translate(0 ${-95 - leaf * 34}) rotate(${leafAngle(leaf)})" d="M0 0c-30-25-20-60 0-82 20 22 30 57 0 82z" fill="${fill}"/>`;
    });
    return `<g transform="translate(500 520) rotate(${stem * 30 - 28}) scale(${stem === 1 ? 1.05 : 0.88})"><path d="M0 0v-305" stroke="#2f5a43" stroke-width="5"/>${leaves}</g>`;
  })}
  <path d="M452 470c14 70-92 90-92 195 0 70 50 115 140 115s140-45 140-115c0-105-106-125-92-195q-48 14-96 0z" fill="${glaze(canvas, '#d2693f')}"/>
  ${times(3, (ring) => `<path d="M${363 - ring} ${636 + ring * 17}q${137 + ring} 46 ${274 + ring * 2} 0" fill="none" stroke="#fbe9d4" stroke-width="4" opacity=".8"/>`)}`;

const lamp = (canvas: Canvas): string => `
  ${canvas.glow(500, 520, 380, 300, '#fff3c4', 0.95)}
  <path d="M462 470c0 150-50 220-58 290a96 22 0 0 0 192 0c-8-70-58-140-58-290z" fill="${glaze(canvas, '#f0b23e')}"/>
  <ellipse cx="500" cy="480" rx="215" ry="30" fill="#fff8dc"/>${canvas.glow(500, 505, 130, 60, '#ffffff')}
  <path d="M285 480a215 220 0 0 1 430 0 215 30 0 0 0-430 0z" fill="${glaze(canvas, '#f0a62e')}"/>
  ${canvas.glow(410, 345, 70, 55, '#ffffff', 0.5)}`;

const mugColors = { teal: '#1d7f88', coral: '#e0604a', indigo: '#4b4fb5' };

const spinFrames = 24;

/** The mug without a backdrop, turned by a share of a circle. Its handle and its dots go round with it. */
function turnedMug(color: string, share: number, size: [number, number] = [1000, 1000]): string {
  const canvas = new Canvas(...size);
  const angle = share * 2 * Math.PI;
  const out = Math.cos(angle);
  const handle = `<path d="M${out * 195} ${-110 + Math.sin(angle) * 30}c${out * 230} -40 ${out * 230} 290 0 250" fill="none"
    stroke="${mix(color, '#140a1e', 0.18)}" stroke-width="56" stroke-linecap="round"/>`;
  const dots = times(5, (dot) => {
    const around = angle + ((dot + 0.5) * 2 * Math.PI) / 5;
    const facing = Math.sin(around);
    const place = `cx="${Math.cos(around) * 196}" cy="${facing * 40}"`;
    return facing > 0.15
      ? `<ellipse ${place} rx="${facing * (18 + dot * 7)}" ry="${18 + dot * 7}" fill="#f6efe3"/>`
      : '';
  });
  const isInFront = Math.sin(angle) > 0.2;
  return canvas.toSvg(`${canvas.band(0, size[1], '#ffffff')}<g transform="translate(${size[0] / 2} ${size[1] / 2})">
    ${canvas.glow(20, 275, 340, 60, '#201020', 0.45)}${isInFront ? '' : handle}
    <path d="M-210-210v400q0 100 210 100t210-100v-400z" fill="${glaze(canvas, color)}"/>${dots}
    <ellipse cy="-210" rx="210" ry="45" fill="#f6efe3"/>
    <ellipse cy="-204" rx="188" ry="32" fill="${canvas.across('#3b1f14', '#8a5530')}"/>${isInFront ? handle : ''}</g>`);
}

/** A shop's pictures come in any shape. */
export const shop = Object.entries(mugColors).flatMap(([name, color]) => [
  { name: `shop/${name}-1`, alt: `The mug in ${name}`, draw: (): string => turnedMug(color, 0.03) },
  {
    name: `shop/${name}-2`,
    alt: `The ${name} mug from the left`,
    draw: (): string => turnedMug(color, 0.4, [1100, 760]),
  },
]);

export const spin = Array.from({ length: spinFrames }, (_, frame) => ({
  name: `spin/mug-${frame + 1}`,
  alt: 'The mug, turned',
  draw: (): string => turnedMug(mugColors.teal, -frame / spinFrames),
}));

function logo(): string {
  const canvas = new Canvas(240, 240);
  return canvas.toSvg(`<circle cx="120" cy="120" r="116" fill="#fff"/>
    <circle cx="120" cy="120" r="104" fill="${canvas.down('#4f46e5', '#db4f8f', '#ffb86b')}"/>
    <circle cx="158" cy="82" r="17" fill="#fff"/><path d="M50 166l48-80 31 50 18-24 43 54z" fill="#fff" stroke="#fff" stroke-width="8" stroke-linejoin="round"/>`);
}

export const products = [
  { name: 'mug', alt: 'A teal mug of coffee', draw: (): string => studio('#f3c9a5', mug) },
  { name: 'vase', alt: 'A terracotta vase with three branches', draw: (): string => studio('#c5d8c6', vase) },
  { name: 'lamp', alt: 'A yellow table lamp', draw: (): string => studio('#8fa3d6', lamp) },
];

export const logos = [{ name: 'logo', alt: 'A round logo with mountains', draw: logo }];
