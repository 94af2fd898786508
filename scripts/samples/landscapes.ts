import { Canvas, mix, seeded, times } from './canvas.js';

interface Scene {
  seed: number;
  sky: string[];
  /** Its place is a share of the picture's width and height. */
  sun: { x: number; y: number; radius: number; color: string };
  /** The colours of the farthest and the nearest ridge. */
  land: [far: string, near: string];
  ridges: number;
  /** How much of its height a ridge keeps at each finer scale: 0.3 is dunes, 0.55 is rock. */
  roughness: number;
  peaks: number;
  lake?: boolean;
  /** How many of the nearest ridges are wooded. */
  woods?: number;
  stars?: boolean;
  aurora?: boolean;
  balloons?: boolean;
  tall?: boolean;
}

type Random = () => number;

/** Heights across the picture, by midpoint displacement. */
function skyline(random: Random, roughness: number): number[] {
  let heights = Array.from({ length: 5 }, () => random() * 2 - 1);
  for (let reach = roughness * 1.3; heights.length < 500; reach *= roughness) {
    heights = heights.flatMap((height, index, all) => {
      const next = all[index + 1];
      if (next === undefined) return [height];
      const before = all[index - 1] ?? height;
      const after = all[index + 2] ?? next;
      return [height, (9 * (height + next) - before - after) / 16 + (random() * 2 - 1) * reach];
    });
  }
  return heights;
}

function pine(x: number, y: number, height: number, color: string, random: Random): string {
  const boughs = times(9, (tier) => {
    const top = y - height + (tier * height) / 11;
    const half = (height * (tier + 1.2) * (0.8 + random() * 0.4)) / 48;
    return `M${x} ${top}q${half * 0.3} ${height / 7} ${half} ${height / 5}h${-2 * half}q${half * 0.7} ${-height / 17} ${half} ${-height / 5}z`;
  });
  return `<path fill="${color}" d="${boughs}M${x - height / 70} ${y - height / 4}h${height / 35}v${height / 2}h${-height / 35}z"/>`;
}

function balloon(canvas: Canvas, x: number, y: number, scale: number, colors: [string, string]): string {
  const gore = (half: number, fill: string): string =>
    `<path fill="${fill}" d="M0-60C${half * 1.45}-60 ${half * 1.2} 15 ${half * 0.2} 58H${-half * 0.2}C${-half * 1.2} 15 ${-half * 1.45}-60 0-60z"/>`;
  const gores = [56, 42, 26, 9].map((half, index) => gore(half, colors[index % 2] ?? '')).join('');
  return `<g transform="translate(${x} ${y}) scale(${scale})">${gores}${gore(56, canvas.across('#ffffff30', '#ffffff00', '#40102050'))}
    <path d="M-10 58l4 14M10 58l-4 14" stroke="#4a2c2a"/><rect x="-7" y="71" width="14" height="10" rx="2" fill="#4a2c2a"/></g>`;
}

function draw(scene: Scene): string {
  const canvas = scene.tall ? new Canvas(1000, 1400) : new Canvas(1500, 1000);
  const { width, height } = canvas;
  const random = seeded(scene.seed);
  const shore = height * (scene.lake ? 0.66 : 1);
  const haze = scene.sky.at(-1) ?? '#ffffff';
  const { radius, color: sunColor } = scene.sun;
  const sunX = scene.sun.x * width;
  const sunY = scene.sun.y * height;

  const stars = times(scene.stars ? 420 : 0, () => {
    const y = random() ** 1.6;
    return `<circle cx="${random() * width}" cy="${y * height * 0.55}" r="${0.4 + random() ** 5 * 1.7}" fill="#fff" opacity="${1 - y}"/>`;
  });
  const aurora = times(scene.aurora ? 260 : 0, (index) => {
    const x = index * 6 - 30;
    const y = height * 0.27 + Math.sin(x / 210) * 75 + Math.sin(x / 67) * 18 - x / 16;
    return canvas.glow(x, y, 20, 70 + random() * 110, mix('#3cffb0', '#a070ff', (index / 260) ** 3), 0.17);
  });
  const clouds = times(scene.stars ? 0 : 26, () =>
    canvas.glow(
      random() * width,
      height * (0.06 + random() * 0.34),
      130 + random() * 300,
      8 + random() * 20,
      mix(haze, '#ffffff', 0.5),
      0.45,
    ),
  );
  const sky = `${canvas.band(0, shore + 1, canvas.down(...scene.sky, haze))}${stars}${aurora}
    ${canvas.glow(sunX, sunY, radius * 10, radius * 8, sunColor, 0.7)}<circle cx="${sunX}" cy="${sunY}" r="${radius}" fill="${mix(sunColor, '#ffffff', 0.65)}"/>${clouds}`;

  const ridges = times(scene.ridges, (index) => {
    const depth = index / (scene.ridges - 1);
    const color = mix(...scene.land, depth ** 0.9);
    const level = scene.lake ? shore - height * (0.17 - depth * 0.15) : height * (0.5 + depth * 0.42);
    const reach = scene.peaks * (1 - depth * (scene.lake ? 0.85 : 0.55));
    const points = skyline(random, scene.roughness - depth * 0.07).map(
      (rise, step, all) => [(step * width) / (all.length - 1), Math.min(shore, level - rise * reach)] as const,
    );
    const wooded = scene.ridges - index <= (scene.woods ?? 0);
    const trees = times(wooded ? 190 - Math.round(depth * 70) : 0, () => {
      const [x = 0, y = 0] = points[Math.floor(random() * points.length)] ?? [];
      return pine(x, y + 3, (scene.lake ? 40 : 18 + depth ** 3 * 95) * (0.5 + random() * 0.7), color, random);
    });
    const fill = canvas.down(color, mix(color, haze, 0.42 * (1 - depth)), mix(color, haze, 0.6 * (1 - depth)));
    return `<path fill="${fill}" d="M0 ${shore}L${points.join(' ')} ${width} ${shore}z"/>${trees}`;
  });

  const ripples = times(170, () => {
    const near = random() ** 1.5;
    const x = sunX + (random() - 0.5) * (random() < 0.55 ? 90 + near * 260 : width * 2);
    return canvas.glow(
      x,
      shore + 6 + near * (height - shore),
      30 + near * 130 * random(),
      1 + near * 2.5,
      sunColor,
      0.5,
    );
  });
  const bank = times(13, (index) => {
    const x = index < 7 ? index * 42 - 10 : width - (index - 7) * 46;
    return pine(
      x,
      height + 10,
      (560 - (index % 7) * 68) * (0.75 + random() * 0.3),
      mix(scene.land[1], '#000000', 0.45),
      random,
    );
  });
  const lake = `<svg y="${shore}" height="${height - shore}"><use href="#view" transform="translate(0 ${shore}) scale(1 -1)"/></svg>
    ${canvas.band(shore, height, canvas.down(`${haze}40`, `${scene.land[1]}a0`))}${ripples}${bank}`;
  const balloons =
    balloon(canvas, width * 0.72, height * 0.3, 2.1, ['#e8503a', '#fff1dc']) +
    balloon(canvas, width * 0.5, height * 0.2, 0.8, ['#1f8a99', '#fde7b0']) +
    balloon(canvas, width * 0.88, height * 0.42, 0.5, ['#f2a93b', '#7a3b69']);
  return canvas.toSvg(`<g id="view">${sky}${ridges}</g>${scene.lake ? lake : ''}${scene.balloons ? balloons : ''}`);
}

const scenes: Record<string, [alt: string, Scene]> = {
  lake: [
    'Sunset over a mountain lake, framed by pines',
    {
      seed: 12,
      sky: ['#2b2d6e', '#8a4f96', '#f2797b', '#ffc58a'],
      sun: { x: 0.6, y: 0.37, radius: 44, color: '#ffd9a0' },
      land: ['#a2649a', '#221a45'],
      ridges: 4,
      roughness: 0.52,
      peaks: 105,
      lake: true,
      woods: 1,
    },
  ],
  forest: [
    'Wooded hills in morning mist',
    {
      seed: 5,
      sky: ['#6fb3c4', '#bfe0d6', '#fdf3d0'],
      sun: { x: 0.28, y: 0.27, radius: 40, color: '#fff6d6' },
      land: ['#9cc4bb', '#0b2f33'],
      ridges: 6,
      roughness: 0.47,
      peaks: 90,
      woods: 4,
    },
  ],
  dunes: [
    'Orange dunes under a low sun',
    {
      seed: 8,
      sky: ['#3d8fa8', '#f0c9a0', '#ffd9a0'],
      sun: { x: 0.7, y: 0.33, radius: 62, color: '#fff0c8' },
      land: ['#f2ab6a', '#7c2d23'],
      ridges: 6,
      roughness: 0.17,
      peaks: 95,
    },
  ],
  aurora: [
    'Northern lights above a still fjord',
    {
      seed: 21,
      sky: ['#050a24', '#0b2348', '#14566b'],
      sun: { x: 0.84, y: 0.13, radius: 17, color: '#bcd8f0' },
      land: ['#27587a', '#06122a'],
      ridges: 3,
      roughness: 0.55,
      peaks: 110,
      lake: true,
      stars: true,
      aurora: true,
    },
  ],
  balloons: [
    'Hot-air balloons over a valley at dawn',
    {
      seed: 3,
      sky: ['#79a7dd', '#e6c6dc', '#ffe3c2'],
      sun: { x: 0.2, y: 0.42, radius: 38, color: '#fff2cf' },
      land: ['#c9a3c4', '#3b2f63'],
      ridges: 6,
      roughness: 0.48,
      peaks: 70,
      woods: 1,
      balloons: true,
    },
  ],
  peaks: [
    'Blue ridges under a full moon',
    {
      seed: 17,
      sky: ['#101a4a', '#33509a', '#9db8e8'],
      sun: { x: 0.64, y: 0.22, radius: 52, color: '#dfe8ff' },
      land: ['#6f8fd0', '#0c1236'],
      ridges: 7,
      roughness: 0.56,
      peaks: 130,
      woods: 2,
      stars: true,
      tall: true,
    },
  ],
};

/** Each landscape's alt text, and a function that draws it as SVG. */
export const landscapes = Object.entries(scenes).map(([name, [alt, scene]]) => ({
  name,
  alt,
  draw: () => draw(scene),
}));
