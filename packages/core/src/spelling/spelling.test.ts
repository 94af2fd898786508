import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { toComponents } from '../url/steps.js';
import { formatTime } from '../video/format-time.js';
import { readQuantity } from './quantity.js';
import { readSeconds } from './time.js';

describe('numbers as people write them', () => {
  it('reads back what Intl and a clock write', () => {
    const property = fc.property(fc.nat(1e9), fc.nat(99), (whole, hundredths) => {
      assert.equal(readQuantity(`${whole.toLocaleString('en')} px`, { px: 1 }), whole);
      assert.equal(readQuantity(`${whole},${hundredths}`), Number(`${whole}.${hundredths}`));
      assert.equal(readSeconds(formatTime(whole % 86_400)), whole % 86_400);
    });
    fc.assert(property, { seed: 17 });
  });

  it('takes no word, and no unit of another kind, for a number', () => {
    for (const text of ['', 'px', 'ten', '10em', '1 constructor', '1,2,3', '3 4']) {
      assert.equal(readQuantity(text, { px: 1 }), NaN, text);
    }
    assert.equal(readQuantity('0,125'), 0.125);
  });
});

describe("a step's values as people write them", () => {
  for (const [step, syntax] of [
    [{ width: '300px', height: '50%', x: '-10 px' }, 'h_0.5,w_300,x_-10'],
    [{ width: '100%' }, 'w_1.0'],
    [{ aspectRatio: '16 x 9' }, 'ar_16:9'],
    [{ angle: '-20°', opacity: '50 %', dpr: '2x' }, 'a_-20,dpr_2,o_50'],
    [{ radius: '10px 20px' }, 'r_10:20'],
    [{ effect: 'Gen_Remove:prompt_The Cat' }, 'e_gen_remove:prompt_The%20Cat'],
    [{ background: 'rgb(255, 0, 0)', color: 'ff00ff' }, 'b_rgb:ff0000,co_rgb:ff00ff'],
    [{ border: '4px solid rgb(0 0 255 / 50%)' }, 'bo_4px_solid_rgb:0000ff80'],
    [{ zoom: '75%', color: 'rgb(100%, 0%, 0%)' }, 'co_rgb:ff0000,z_0.75'],
    [{ startOffset: '1:30', endOffset: '80 %', duration: '500ms' }, 'du_0.5,eo_80p,so_90'],
    [{ bitRate: '500 Kbps', fps: '25fps' }, 'br_500k,fps_25'],
    [{ text: 'Hi', fontSize: '40px' }, 'l_text:Arial_40:Hi/fl_layer_apply'],
    [{ width: '$size2x', angle: '$turn' }, 'a_$turn,w_$size2x'],
  ]) {
    it(`${JSON.stringify(step)} is ${syntax}`, () => assert.equal(toComponents(step).join('/'), syntax));
  }
});
