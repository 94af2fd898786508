import assert from 'node:assert/strict';
import { test } from 'node:test';
import { v2 as sdk } from 'cloudinary';
import { parseTransformation, type Step } from '../index.js';

function textOf(syntax: string): string {
  const [step] = parseTransformation(syntax);
  assert.ok(step?.kind === 'layer' && step.source.kind === 'text');
  return step.source.text;
}

const outline = (steps: Step[]): string =>
  steps
    .map((step) => {
      if (step.kind === 'action') return Object.keys(step.params).join('+');
      if (step.kind === 'layer') return `layer(${outline(step.steps)})`;
      return `if(${outline(step.whenTrue)}|${outline(step.whenFalse)})`;
    })
    .join(' ');

test('text is decoded twice', () => {
  assert.equal(textOf('l_text:Arial_40:One%252C%252C%20two%2520%252F%20three'), 'One,, two / three');
  assert.equal(textOf('l_text:Arial_40:100%2525%0Aa:b%3Ac'), '100%\na:b:c');
  assert.equal(textOf('l_text:Arial_40:%25F0%259F%258E%2589%C3%A9%E6%97%A5'), '🎉é日');
});

test("the official SDK's text layers read back as typed", () => {
  for (const text of ['a,b/c', 'Hi: #1 & <b>', 'two\nlines', 'fjør_日本']) {
    const overlay = { font_family: 'Open Sans', font_size: 20, font_weight: 'bold', text };
    assert.equal(textOf(sdk.utils.generate_transformation_string({ overlay })), text);
  }
});

test('text that is encoded too little is refused', () => {
  for (const text of ['%F0%9F%8E%89', 'a,b', 'a%2Cb', 'a%2Fb', '100%25', '%E9']) {
    assert.throws(() => parseTransformation(`l_text:Arial_40:${text}`), { status: 400 }, text);
  }
  assert.throws(() => parseTransformation('l_text:Arial:Hi'), /font and a size/);
});

test('fl_layer_apply closes the nearest layer', () => {
  assert.equal(
    outline(parseTransformation('l_a/w_1/l_b/h_1/fl_layer_apply/fl_layer_apply/r_1')),
    'layer(w layer(h)) r',
  );
  assert.equal(outline(parseTransformation('l_a/w_1/l_b/h_1/fl_layer_apply')), 'layer() w layer(h)');
  assert.throws(() => parseTransformation('w_1/fl_layer_apply'), /no layer/);
});

test('conditions nest, and one beside parameters covers only those', () => {
  assert.equal(outline(parseTransformation('if_w_gt_1/if_h_gt_1/w_1/if_end/if_else/h_1/if_end/r_1')), 'if(if(w|)|h) r');
  assert.equal(outline(parseTransformation('if_w_gt_1,w_1/if_else,h_1/r_1')), 'if(w|h) r');
  for (const syntax of ['if_w_gt_1/w_1', 'if_end', 'if_w_gt/if_end', 'l_a/if_w_gt_1/fl_layer_apply/if_end']) {
    assert.throws(() => parseTransformation(syntax), { status: 400 }, syntax);
  }
});

test('l_fetch takes base64 with, without and with escaped padding', () => {
  const url = 'https://example.com/a.png?x=1';
  const bare = Buffer.from(url).toString('base64url');
  for (const encoded of [bare, `${bare}=`, `${bare}%3D`]) {
    const [step] = parseTransformation(`l_fetch:${encoded}`);
    assert.deepEqual(step?.kind === 'layer' && step.source, { kind: 'fetch', url });
  }
});
