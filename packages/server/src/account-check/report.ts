import type { Finding } from './finding.js';

const titles: Record<Finding['name'], string> = {
  folders: 'Folders',
  caps: 'Caps',
  lists: 'Lists',
  fetch: 'Fetch',
  pdf: 'PDF delivery',
  strict: 'Strict transformations',
  preset: 'Upload preset',
};

const marks: Record<Finding['status'], string> = { ok: 'ok', stops: 'STOPS', unknown: '?' };

const indent = ' '.repeat(7);

/** Lines of at most about 90 characters, below the mark. */
const wrapped = (text: string): string[] => (text.match(/\S.{0,82}(?=\s|$)|\S+/g) ?? []).map((line) => indent + line);

function linesOf({ name, status, summary, stops, remedy }: Finding): string[] {
  const details = [summary, stops && `Stops: ${stops}`, remedy && `Remedy: ${remedy}`];
  return [marks[status].padEnd(indent.length) + titles[name], ...details.flatMap((text) => wrapped(text ?? ''))];
}

/** The findings, for a person to read. */
export function reportOf(cloudName: string, findings: Finding[]): string {
  const stopping = findings.filter(({ status }) => status === 'stops').map(({ name }) => titles[name]);
  const verdict =
    stopping.length > 0 ? `Will stop an element: ${stopping.join(', ')}.` : 'Found nothing that stops an element.';
  return [`Cloudinary account "${cloudName}"`, '', ...findings.flatMap(linesOf), '', verdict].join('\n');
}
