import { expect } from 'chai';
import { css, html, LitElement } from 'lit';
import { CldImage, CldTransformation, LazyLoad, Placeholder, placeholderStyles } from '../entries/classes.js';
import { frames, loaded, mount, part, until } from '../testing/page.js';

describe('cld-elements/classes', () => {
  it('registers nothing, and its classes work under other tag names', async () => {
    expect(customElements.get('cld-image')).to.equal(undefined);
    customElements.define('my-step', class extends CldTransformation {});
    customElements.define('my-image', class extends CldImage {});
    const image = mount('<my-image public-id="small"><my-step angle="90"></my-step></my-image>', 'my-image');
    expect((await loaded(image)).detail.url).to.contain('/a_90/');
  });

  it('has mixins that make any Lit element lazy, with a placeholder', async () => {
    class Card extends Placeholder(LazyLoad(LitElement)) {
      static styles = [
        placeholderStyles,
        css`
          :host {
            display: block;
            position: relative;
            height: 100px;
          }
        `,
      ];

      render() {
        return this.near ? html`<p>Here</p>` : html``;
      }

      updated() {
        if (this.near) this.hidePlaceholder();
        else this.showPlaceholder();
      }
    }
    customElements.define('my-card', Card);
    const card = mount('<my-card placeholder="red" root-margin="10px" style="margin-top: 900px"></my-card>', 'my-card');
    await frames();
    expect([card.shadowRoot.textContent, getComputedStyle(part(card, 'placeholder')).backgroundColor]).to.eql([
      '',
      'rgb(255, 0, 0)',
    ]);
    card.scrollIntoView();
    await until(() => card.shadowRoot.textContent === 'Here' && !part(card, 'placeholder'));
  });
});
