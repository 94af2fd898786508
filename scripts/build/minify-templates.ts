import { transformSync } from 'esbuild';
import ts from 'typescript';
import type { Plugin } from 'vite';

const minifyCss = (css: string): string =>
  transformSync(css, { loader: 'css', minify: true, target: ['chrome125', 'firefox126', 'safari17.4'] })
    // esbuild keeps the spaces in a value that holds a var(). Strings are matched so as to be left alone.
    .code.replace(/("[^"]*")|(,) | ([/*]) (?=[\d.(]|var)/g, '$1$2$3')
    .trim();

/** Drops the indentation between tags, and shortens any other line break to a space. */
const minifyHtml = (html: string): string =>
  html.replace(/(?<=[>`])\n\s*|\n\s*(?=[<`>]|\/>)/g, '').replace(/\n\s*/g, ' ');

/** Minifies Lit's `css` and `html` templates, which a JavaScript minifier must leave as they are. */
export const minifyTemplates = (): Plugin => ({
  name: 'minify-templates',
  enforce: 'pre',
  transform(code, id) {
    if (!id.endsWith('.ts') || !/\b(css|html|svg)`/.test(code)) return;
    const file = ts.createSourceFile(id, code, ts.ScriptTarget.Latest, true);
    const edits: [node: ts.Node, text: string][] = [];
    const visit = (node: ts.Node): void => {
      if (ts.isTaggedTemplateExpression(node)) {
        const { template } = node;
        const parts = ts.isTemplateExpression(template)
          ? [template.head, ...template.templateSpans.map((span) => span.literal)]
          : [template];
        const tag = node.tag.getText();
        if (tag === 'css' && parts.length === 1)
          // With nothing put into it, the tag's checks have no work, and without the tag they are not bundled.
          edits.push([node, `unsafeCSS(\`${minifyCss(template.getText().slice(1, -1))}\`)`]);
        if (tag === 'html' || tag === 'svg') for (const part of parts) edits.push([part, minifyHtml(part.getText())]);
      }
      node.forEachChild(visit);
    };
    visit(file);
    for (const [node, text] of edits.sort(([a], [b]) => b.getStart() - a.getStart())) {
      code = code.slice(0, node.getStart()) + text + code.slice(node.getEnd());
    }
    if (code.includes('unsafeCSS(')) code = `import { unsafeCSS } from '@lit/reactive-element';${code}`;
    return { code, map: null };
  },
});
