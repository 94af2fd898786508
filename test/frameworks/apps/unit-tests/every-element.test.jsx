import { render as renderReact, screen } from '@testing-library/react';
import { render as renderVue } from '@testing-library/vue';
import * as react from 'cld-elements/react';
import * as vue from 'cld-elements/vue';
import { h, nextTick, reactive, ref } from 'vue';

const said = [];
console.warn = console.error = (...words) => said.push(words);
afterEach(() => expect(said.splice(0)).toEqual([]));

const renderers = {
  React: (name, props) => {
    const Wrapper = react[name];
    return renderReact(<Wrapper {...props} />);
  },
  Vue: (name, props) => renderVue(vue[name], { props }),
};

for (const [framework, render] of Object.entries(renderers)) {
  for (const name of Object.keys(react)) {
    test(`${framework} renders ${name}`, async () => {
      const { container, unmount } = render(name, {});
      const element = container.firstElementChild;
      expect(element).toBeInstanceOf(customElements.get(element.localName));
      await element.updateComplete;
      unmount();
      await element.updateComplete;
    });
  }

  test(`${framework}'s picture is found by its role, with no cloud name too`, () => {
    render('CldImage', { publicId: 'hat', alt: 'A hat', priority: true });
    expect(screen.getByRole('img', { name: 'A hat' }).parentElement.publicId).toBe('hat');
  });

  test(`${framework} hears an event that a test fires`, () => {
    const heard = [];
    const { container } = render('CldGallery', { items: ['a', 'b'], onCldChange: ({ detail }) => heard.push(detail) });
    container.firstElementChild.dispatchEvent(new CustomEvent('cld-change', { detail: { index: 1 } }));
    expect([heard, container.firstElementChild.items]).toEqual([[{ index: 1 }], ['a', 'b']]);
  });
}

test('Vue follows a list that is changed in place, and leaves an equal one alone', async () => {
  const [items, label] = [reactive(['a']), ref('One')];
  const gallery = renderVue(() => h(vue.CldGallery, { items, label: label.value })).container.firstElementChild;
  const first = gallery.items;
  label.value = 'Two';
  await nextTick();
  expect([gallery.label, gallery.items === first]).toEqual(['Two', true]);
  items.push('b');
  await nextTick();
  expect(gallery.items).toEqual(['a', 'b']);
});

test("Vue takes an attribute's name for a prop", () => {
  const { container } = renderVue(vue.CldVideo, { props: { playsinline: false, 'poster-time': 3 } });
  expect(container.firstElementChild).toMatchObject({ playsInline: false, posterTime: '3' });
});

test('an image with an <img> of its own gets no second one', () => {
  renderReact(
    <react.CldImage publicId="red hat" alt="A hat">
      <img alt="A hat" src="/hat.jpg" />
    </react.CldImage>,
  );
  expect(screen.getAllByRole('img', { name: 'A hat' })).toHaveLength(1);
});
