// Builds the library into dist/. With --cdn, only what a script tag needs.
import { execFileSync } from 'node:child_process';
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { build } from 'vite';

await build({ mode: 'cdn' });
copyFileSync('packages/elements/src/styles.css', 'dist/cdn/styles.css');

if (!process.argv.includes('--cdn')) {
  await build();
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.build.json'], {
    stdio: 'inherit',
  });

  const bundled = ['@cloudinary/url-gen', 'lit', 'hls.js', 'cloudinary-video-analytics'];
  const notices = bundled.map((name) => `${name}\n\n${readFileSync(`node_modules/${name}/LICENSE`, 'utf8')}`);
  for (const folder of ['cdn', 'lib']) writeFileSync(`dist/${folder}/THIRD-PARTY-NOTICES.txt`, notices.join('\n\n'));
}
