export const escapeHtml = (text: string): string => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

const columns = 60;

/** Fills each line with attributes, where the formatter puts one on each. */
const packed = (source: string): string =>
  source.replace(/^( *)(<[\w-]+)((?:\s+[\w-]+(?:="[^"]*")?)+)\s*(\/?>)(<\/[\w-]+>)?/gm, (...match: string[]) => {
    const [, indent = '', tag, attributes = '', end, close = ''] = match;
    const lines = [`${indent}${tag}`];
    for (const word of `${attributes}${end}`.match(/[\w-]+(="[^"]*")?(\/?>$)?/g) ?? []) {
      const last = lines.pop() ?? '';
      lines.push(...(last.length + word.length < columns ? [`${last} ${word}`] : [last, `${indent}  ${word}`]));
    }
    const fits = `${lines.at(-1)}${close}`.length <= columns;
    return lines.join('\n') + (close && !fits ? `\n${indent}` : '') + close;
  });

function colouredToken(text: string, tag?: string, value?: string): string {
  if (tag) return `<span class="tag">${escapeHtml(text)}</span>`;
  if (value) return `<span class="value">${escapeHtml(text)}</span>`;
  return escapeHtml(text);
}

/** HTML as a coloured listing. */
export function listing(source: string): string {
  const lines = source.replace(/^\s*\n|\s+$/g, '').split('\n');
  const indent = lines[0]?.search(/\S/) ?? 0;
  const coloured = packed(lines.map((line) => line.slice(indent)).join('\n')).replace(
    /(<\/?[\w-]+|\/?>)|("[^"]*")|[^<>"/]+|./g,
    colouredToken,
  );
  return `<pre tabindex="0"><code>${coloured}</code></pre>`;
}

/** Puts each `<demo-example>` beside its own source, so that the two cannot differ. */
export const withListings = (page: string): string =>
  page.replace(
    /<demo-example(?: class="([^"]*)")?>([^]*?)<\/demo-example>/g,
    (_, classes: string = '', source: string) =>
      `<div class="example"><div class="live ${classes}">${source}</div>${listing(source)}</div>`,
  );
