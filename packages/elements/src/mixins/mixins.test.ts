import { expect } from 'chai';
import { css, html, LitElement } from 'lit';
import { imageUrl } from '@cld-elements/core';
import { CldImage, CldTransformation, LazyLoad, Placeholder, placeholderStyles } from '../entries/classes.js';
import { addFault, cloud, requests, unique } from '../testing/cloud.js';
import { picture } from '../testing/pixels.js';
import { loaded, mount, part, quiet, until } from '../testing/page.js';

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
    await quiet();
    expect([card.shadowRoot.textContent, getComputedStyle(part(card, 'placeholder')).backgroundColor]).to.eql([
      '',
      'rgb(255, 0, 0)',
    ]);
    card.scrollIntoView();
    await until(() => card.shadowRoot.textContent === 'Here' && !part(card, 'placeholder'));
  });

  it("fetches a blurred placeholder for a user's own element once it is near, until its picture has loaded", async () => {
    const version = unique();
    const urlOf = (publicId) => imageUrl({ deliveryBase: cloud.deliveryBase, publicId, version, width: 200 });
    class Photo extends Placeholder(LazyLoad(LitElement)) {
      static properties = { publicId: { attribute: 'public-id' } };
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

      get placeholderAsset() {
        return { publicId: this.publicId, version };
      }

      render() {
        return this.near ? html`<img alt="" src=${urlOf(this.publicId)} @load=${this.hidePlaceholder} />` : null;
      }
    }
    customElements.define('my-photo', Photo);
    await addFault({ match: `w_200`, latency: 300, count: 2 });
    const photo = mount('<my-photo public-id="magenta" placeholder="blur" style="margin-top: 3000px">', 'my-photo');
    const cover = () => /"(.+)"/.exec(part(photo, 'placeholder')?.style.backgroundImage)?.[1];
    await quiet();
    expect([cover(), await requests(version)]).to.eql([undefined, []]);

    photo.scrollIntoView();
    const blurred = await picture(await until(cover));
    expect([blurred.width, blurred.color(0.5, 0.5)]).to.eql([48, 'magenta']);
    await until(() => photo.shadowRoot.querySelector('img').naturalWidth && !part(photo, 'placeholder'));

    photo.publicId = 'wide';
    expect(await until(cover)).to.match(/e_blur.*\/wide$/);
    await until(() => !part(photo, 'placeholder'));
  });
});
