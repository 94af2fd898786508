import { Canvas, mix } from './canvas.js';

interface Look {
  skin: string;
  hair: string;
  coat: string;
  scarf: string;
  /** The hair behind the head, and over it. */
  back: string;
  front: string;
  extra?: string;
}

const looks: Record<string, Look> = {
  mira: {
    skin: '#f2c4a0',
    hair: '#7a3526',
    coat: '#e2a23b',
    scarf: '#1d7f88',
    back: 'M92 190c-6-150 222-150 216 0 4 70 22 110 2 150-60 30-160 30-220 0-20-40-2-80 2-150z',
    front: 'M108 200c-14-130 198-130 184 0-14-18-30-40-36-66-34 36-92 44-128 40z',
  },
  oren: {
    skin: '#b97a52',
    hair: '#dfe2e8',
    coat: '#35528f',
    scarf: '#c4483c',
    back: 'M106 220c-20-160 208-160 188 0z',
    front: 'M116 228c0 130 168 130 168 0-14 40-44 26-84 22-40 4-70 18-84-22z',
    extra:
      '<path d="M104 164c0-110 192-110 192 0z" fill="#24365f"/><rect x="96" y="148" width="208" height="28" rx="14" fill="#35528f"/>',
  },
};

const faces: Record<string, [brows: string, mouth: string]> = {
  '': ['M146 190q16-8 32-2M222 188q16-6 32 2', '<path d="M184 270q16 8 32 0" fill="none"/>'],
  happy: [
    'M146 186q16-12 32-4M222 182q16-8 32 4',
    '<path d="M176 264q24 6 48 0-4 26-24 26t-24-26z" fill="#fff" stroke-width="3"/>',
  ],
  worried: ['M146 194q18-2 32-12M222 182q14 10 32 12', '<path d="M186 276q14-10 28 0" fill="none"/>'],
};

function portrait(
  { skin, hair, coat, scarf, back, front, extra = '' }: Look,
  [brows, mouth]: [string, string],
): string {
  const canvas = new Canvas(400, 760);
  const shade = (color: string): string =>
    canvas.across(mix(color, '#ffffff', 0.14), color, mix(color, '#140a1e', 0.22));
  const eye = (x: number): string =>
    `<ellipse cx="${x}" cy="216" rx="9" ry="12" fill="#2b1a1a"/><circle cx="${x - 3}" cy="211" r="3.5" fill="#fff"/>`;
  return canvas.toSvg(`<path d="${back}" fill="${shade(hair)}"/>
    <path d="M24 760c0-260 10-380 126-404h100c116 24 126 144 126 404z" fill="${shade(coat)}"/>
    <path d="M200 400v360M92 520c-8 70-8 160-4 240M308 520c8 70 8 160 4 240" fill="none" stroke="${mix(coat, '#140a1e', 0.3)}" stroke-width="4"/>
    <rect x="170" y="280" width="60" height="80" fill="${mix(skin, '#5a2a1a', 0.2)}"/>
    <path d="M232 380l14 150 48-8-22-150z" fill="${mix(scarf, '#000000', 0.15)}"/><path d="M134 334q66 30 132 0c26 10 26 54 0 66q-66 24-132 0c-26-12-26-56 0-66z" fill="${shade(scarf)}"/>
    <path d="M116 190c0-110 168-110 168 0 0 90-40 126-84 126s-84-36-84-126z" fill="${shade(skin)}"/>
    <path d="${front}" fill="${shade(hair)}"/>${extra}${eye(163)}${eye(237)}
    ${canvas.glow(146, 246, 26, 16, '#f0605a', 0.5)}${canvas.glow(254, 246, 26, 16, '#f0605a', 0.5)}
    <g stroke="#5a2a22" stroke-width="5" stroke-linecap="round" stroke-linejoin="round"><path d="${brows}" fill="none"/>${mouth}
    <path d="M196 244q4 4 9 0" fill="none" stroke-width="3" opacity=".5"/></g>`);
}

const windowFrame = (): string =>
  new Canvas(1280, 240).toSvg(
    `<rect width="1280" height="240" fill="#04030f"/><rect x="10" y="8" width="1260" height="224" rx="14" fill="none" stroke="#ffe9a8" stroke-width="3"/>`,
  );

const arrow = (): string =>
  new Canvas(64, 64).toSvg(
    '<path d="M12 18h40L32 50z" fill="#ffd700" stroke="#ffd700" stroke-width="8" stroke-linejoin="round"/>',
  );

/** The pictures of the demo's story. They are transparent. */
export const cast = [
  ...Object.entries(looks).flatMap(([who, look]) =>
    Object.entries(faces).map(([expression, face]) => ({
      name: `novel/${who}${expression && '_'}${expression}`,
      alt: who,
      draw: (): string => portrait(look, face),
    })),
  ),
  { name: 'novel/frame', alt: 'A window frame', draw: windowFrame },
  { name: 'novel/arrow', alt: 'An arrow', draw: arrow },
];
