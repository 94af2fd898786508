import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { readFile, symlink } from 'node:fs/promises';
import { resolve } from 'node:path';
import { after, before, describe, it } from 'node:test';
import html from 'vscode-html-languageservice';
import { elements } from '../support/manifest.js';
import { sourceCopy } from './source-copy.js';

describe('npm run manifest -- --check, after changes to the source', () => {
  let copy, complaints;
  const edit = async (file, from, to) => {
    const text = await readFile(copy.path(file), 'utf8');
    assert.ok(text.includes(from), `${file} has no "${from}".`);
    await copy.write({ [file]: text.replaceAll(from, to) });
  };
  before(async () => {
    copy = await sourceCopy();
    await symlink(resolve('node_modules'), copy.path('node_modules'), 'junction');
    await edit('packages/elements/src/components/compare/compare.ts', 'afterLabel', 'secondLabel');
    await edit('packages/elements/src/components/compare/compare.ts', 'after-label', 'second-label');
    await edit('packages/core/src/public.ts', 'export { assetUrl }', 'export { assetUrl as anyUrl }');
    await edit('package.json', '"./banner"', '"./hero"');
    await copy.write({ 'packages/frameworks/src/generated/cld-gone.ts': '' });
    const failure = await copy.run('npm', ['run', 'manifest', '--', '--check']).catch((error) => error);
    assert.ok(failure instanceof Error, 'It passed.');
    complaints = (ending) => [...failure.message.matchAll(new RegExp(`^(.+) ${ending}`, 'gm'))].map(([, what]) => what);
  });
  after(() => copy.remove());

  it('names each file that is stale, and no other', () => {
    assert.deepEqual(complaints('is stale').sort(), [
      'custom-elements.json',
      'docs/compare.md',
      'editor/html-custom-data.json',
      'editor/web-types.json',
      'package.json',
      'packages/frameworks/src/generated/cld-gone.ts',
      'packages/frameworks/src/generated/react/cld-compare.ts',
      'packages/frameworks/src/generated/tags.ts',
      'packages/frameworks/src/generated/vue/cld-compare.ts',
    ]);
  });

  it('names what the last release had and is gone, and nothing that is new', () => {
    assert.deepEqual(complaints('is in released-names.txt'), [
      '<cld-compare> attribute after-label',
      '<cld-compare> property afterLabel',
      'cld-elements/banner',
      'cld-elements/banner export CldBanner',
      'cld-elements/core export assetUrl',
    ]);
  });
});

describe("the editor data, in VS Code's HTML service", () => {
  const provider = html.newHTMLDataProvider('cld', JSON.parse(readFileSync('editor/html-custom-data.json', 'utf8')));
  const service = html.getLanguageService({ useDefaultDataProvider: false, customDataProviders: [provider] });
  function offered(text) {
    const page = html.TextDocument.create('page.html', 'html', 1, text);
    return service.doComplete(page, page.positionAt(text.length), service.parseHTMLDocument(page)).items;
  }
  const labels = (text) => offered(text).map(({ label }) => label);

  it('completes every tag and its attributes', () => {
    for (const { tagName, attributes } of elements) {
      assert.ok(labels('<cld-').includes(tagName), tagName);
      for (const { name } of attributes) assert.ok(labels(`<${tagName} `).includes(name), `${tagName} ${name}`);
    }
  });

  it('completes values, and gives a flag none', () => {
    assert.deepEqual(labels('<cld-gallery layout="').sort(), ['grid', 'justified', 'masonry', 'viewer']);
    assert.equal(offered('<cld-image ').find(({ label }) => label === 'priority').textEdit.newText, 'priority');
  });
});

describe('npm run manifest, after an element has been added', () => {
  const folder = 'packages/elements/src/components/badge';
  const added = {
    [`${folder}/badge.ts`]: `import { html, type TemplateResult } from 'lit';
import { CldElement } from '../../base/cld-element.js';
import { property } from '../../base/property.js';
import { translator } from '../../controllers/localizer.js';
import { badgeStrings } from './strings.js';

/**
 * A word in a box.
 *
 * @tag cld-badge
 */
export class CldBadge extends CldElement {
  /** The word. */
  @property({ attribute: 'own-word' }) ownWord?: string | null;

  protected override render(): TemplateResult {
    return html\`\${this.ownWord ?? translator(this, badgeStrings)('badgeNew')}\`;
  }
}
`,
    [`${folder}/index.ts`]: `import { define } from '../../base/define.js';
import { CldBadge } from './badge.js';

define('cld-badge', CldBadge);

export { CldBadge };
`,
    [`${folder}/strings.ts`]: "export const badgeStrings = { badgeNew: 'New' };\n",
    [`${folder}/translations.ts`]: "export const translations = { de: { badgeNew: 'Neu' } };\n",
    [`${folder}/before-upgrade.css`]: 'cld-badge { display: block; }\n',
    'docs/badge.md': '# Badge\n\n<!-- reference: cld-badge -->\n<!-- /reference -->\n',
  };
  let copy;
  before(async () => {
    copy = await sourceCopy();
    await symlink(resolve('node_modules'), copy.path('node_modules'), 'junction');
    await copy.write(added);
    await copy.run('npm', ['run', 'manifest']);
    await copy.run('npm', ['run', 'build', '--', '--cdn']);
  });
  after(() => copy.remove());

  for (const [file, text] of [
    ['package.json', '"./badge"'],
    ['README.md', 'docs/badge.md'],
    ['docs/badge.md', '`own-word`'],
    ['custom-elements.json', '"cld-badge"'],
    ['editor/web-types.json', '"cld-badge"'],
    ['packages/elements/src/entries/generated/classes.ts', 'CldBadge'],
    ['packages/elements/src/entries/generated/register.ts', 'badge/index.js'],
    ['packages/elements/src/entries/generated/english.ts', 'badgeStrings'],
    ['packages/elements/src/locales/generated/de.ts', 'Neu'],
    ['packages/frameworks/src/generated/react.ts', 'CldBadge'],
    ['dist/cdn/cld-elements.js', 'cld-badge'],
    ['dist/cdn/badge.js', 'CldBadge'],
    ['dist/cdn/styles.css', 'cld-badge'],
  ]) {
    it(`has it in ${file}`, async () => assert.ok((await readFile(copy.path(file), 'utf8')).includes(text)));
  }
});
