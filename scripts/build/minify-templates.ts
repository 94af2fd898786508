import { transformSync } from 'esbuild';
import MagicString from 'magic-string';
import ts from 'typescript';
import type { Plugin } from 'vite';

const minifyCss = (css: string): string =>
  transformSync(css, { loader: 'css', minify: true, target: ['chrome125', 'firefox126', 'safari17.4'] }).code.trim();

/** Drops the indentation between tags, and shortens any other line break to a space. */
const minifyHtml = (html: string): string =>
  html.replace(/(?<=[>`])\n\s*|\n\s*(?=[<`>]|\/>)/g, '').replace(/\n\s*/g, ' ');

function minifyTemplate({ tag, template }: ts.TaggedTemplateExpression, output: MagicString): void {
  const replace = (node: ts.Node, text: string): MagicString => output.update(node.getStart(), node.getEnd(), text);
  const name = tag.getText();
  const parts = ts.isTemplateExpression(template)
    ? [template.head, ...template.templateSpans.map((span) => span.literal)]
    : [template];
  if (name === 'css' && parts.length === 1) replace(template, `\`${minifyCss(template.getText().slice(1, -1))}\``);
  if (name !== 'html' && name !== 'svg') return;
  for (const part of parts) replace(part, minifyHtml(part.getText()));
}

/** Minifies Lit's `css` and `html` templates, which a JavaScript minifier must leave as they are. */
export const minifyTemplates = (): Plugin => ({
  name: 'minify-templates',
  enforce: 'pre',
  transform(code, id) {
    if (!id.endsWith('.ts') || !/\b(css|html|svg)`/.test(code)) return undefined;
    const output = new MagicString(code);
    function visit(node: ts.Node): void {
      if (ts.isTaggedTemplateExpression(node)) minifyTemplate(node, output);
      node.forEachChild(visit);
    }
    visit(ts.createSourceFile(id, code, ts.ScriptTarget.Latest, true));
    return { code: output.toString(), map: output.generateMap({ hires: 'boundary' }).toString() };
  },
});
