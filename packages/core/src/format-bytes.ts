const units = ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte'];

// A formatter is slow to make, and a long list asks for the same few again and again.
const formats = new Map<string, Intl.NumberFormat>();

function formatFor(language: string, power: number): Intl.NumberFormat {
  const key = `${language}${power}`;
  let format = formats.get(key);
  if (!format) {
    const unitDisplay = power === 0 ? 'long' : 'short';
    format = new Intl.NumberFormat(language, {
      style: 'unit',
      unit: units[power],
      unitDisplay,
      maximumFractionDigits: 1,
    });
    formats.set(key, format);
  }
  return format;
}

/** From this share of a unit on, a size rounds up to it: 999.95 kB is written `1 MB`. */
const roundsUpFrom = 0.99995;

/** The power of 1,000 whose unit suits a size. */
function powerOf(bytes: number): number {
  const power = Math.floor(Math.log10(bytes / roundsUpFrom) / 3);
  return power > 0 ? Math.min(power, units.length - 1) : 0;
}

/** A size as people read it, in decimal units: `1.5 MB`. */
export function formatBytes(bytes: number, language: string): string {
  const power = powerOf(bytes);
  return formatFor(language, power).format(bytes / 1000 ** power);
}
