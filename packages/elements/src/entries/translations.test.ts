import { expect } from 'chai';
import { configure } from './configure.js';
import { mount, quiet, until } from '../testing/page.js';
import '../components/uploader/index.js';
import ar from '../locales/generated/ar.js';
import de from '../locales/generated/de.js';
import { english } from './generated/english.js';
import es from '../locales/generated/es.js';
import fr from '../locales/generated/fr.js';
import ja from '../locales/generated/ja.js';

const valuesIn = (table) =>
  Object.fromEntries(Object.entries(table).map(([key, text]) => [key, text.match(/\{\w+\}/g)?.sort()]));
const shows = (element, text) => until(() => element.shadowRoot.textContent.includes(text));

describe('the shipped translations', () => {
  for (const [language, table] of Object.entries({ ar, de, es, fr, ja })) {
    it(`${language} has every string with the same values, and follows lang`, async () => {
      expect(valuesIn(table)).to.eql(valuesIn(english));
      const uploader = mount('<cld-uploader></cld-uploader>');
      await uploader.updateComplete;
      await shows(uploader, english.uploadChooseOne);
      document.documentElement.lang = `${language}-CA`;
      await shows(uploader, table.uploadChooseOne);
    });
  }

  it("give way to the page's own strings, set before or after, and leave other languages in English", async () => {
    configure({ strings: { de: { uploadChooseOne: 'Wähl was' } } });
    const [german, dutch] = ['de', 'nl'].map((language) => mount(`<cld-uploader lang="${language}"></cld-uploader>`));
    await quiet();
    await shows(german, de.uploadDropOne);
    await shows(german, 'Wähl was');
    configure({ strings: { de: { uploadDropOne: 'Her damit' } } });
    await shows(german, 'Her damit');
    await shows(dutch, english.uploadDropOne);
  });
});
