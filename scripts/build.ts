// Builds the library into dist/. With --cdn, only what a script tag needs.
import { execFileSync } from 'node:child_process';
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { build } from 'vite';
import { singleFileElements } from './build/element-folders.js';

function licenceOf(name: string): string {
  const file = readdirSync(`node_modules/${name}`).find((each) => /^licen[cs]e/i.test(each));
  return readFileSync(`node_modules/${name}/${file}`, 'utf8');
}

for (const mode of ['cdn', ...singleFileElements]) await build({ mode });
copyFileSync('packages/elements/src/styles.css', 'dist/cdn/styles.css');

if (!process.argv.includes('--cdn')) {
  await build();
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.build.json'], {
    stdio: 'inherit',
  });
  copyFileSync('packages/frameworks/src/vue.d.ts', 'dist/lib/frameworks/src/vue.d.ts');

  const bundled = [
    '@cloudinary/url-gen',
    'lit',
    'hls.js',
    'inkjs',
    'uplot',
    '@cantoo/pdf-lib',
    'cloudinary-video-analytics',
  ];
  const notices = bundled.map((name) => `${name}\n\n${licenceOf(name)}`);
  for (const folder of ['cdn', 'lib']) writeFileSync(`dist/${folder}/THIRD-PARTY-NOTICES.txt`, notices.join('\n\n'));
}
