const units = ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte'];

// A formatter is slow to make, and a long list asks for the same few again and again.
const formats = new Map<string, Intl.NumberFormat>();

/** A size as people read it, in decimal units: `1.5 MB`. */
export function formatBytes(bytes: number, language: string): string {
  const power = Math.min(4, Math.max(0, Math.floor(Math.log10(bytes / 0.99995) / 3) || 0));
  const key = language + power;
  const format =
    formats.get(key) ??
    new Intl.NumberFormat(language, {
      style: 'unit',
      unit: units[power],
      unitDisplay: power ? 'short' : 'long',
      maximumFractionDigits: 1,
    });
  formats.set(key, format);
  return format.format(bytes / 1000 ** power);
}
