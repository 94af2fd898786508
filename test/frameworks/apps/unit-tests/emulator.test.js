// @vitest-environment node
import { imageUrl, upload } from 'cld-elements/core';
import { expect, inject, test } from 'vitest';

test('delivers what was uploaded', async () => {
  const cloud = inject('cloud');
  const file = new File(['<svg xmlns="http://www.w3.org/2000/svg" width="80" height="40"/>'], 'hat.svg');
  const asset = await upload(file, { ...cloud, uploadPreset: 'demo' });
  const response = await fetch(imageUrl({ ...cloud, asset, width: 40, format: 'png' }));
  expect(response.headers.get('content-type')).toBe('image/png');
});
