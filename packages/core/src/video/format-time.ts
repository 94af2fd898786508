const twoDigits = (count: number): string => `${count}`.padStart(2, '0');

/** `1:05`, or `1:01:05`. A time is written with hours whenever `longest` has them, so that a display keeps its width. */
export function formatTime(seconds: number, longest = seconds): string {
  const whole = Number.isFinite(seconds) ? Math.max(0, Math.floor(seconds)) : 0;
  const minutes = Math.floor(whole / 60);
  const hours = Math.floor(minutes / 60);
  const showsHours = hours > 0 || (longest >= 3600 && longest < Infinity);
  if (!showsHours) return `${minutes}:${twoDigits(whole % 60)}`;
  return `${hours}:${twoDigits(minutes % 60)}:${twoDigits(whole % 60)}`;
}
