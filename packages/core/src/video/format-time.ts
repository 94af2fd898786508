/** `1:05`, or `1:01:05`. A time is written with hours whenever `longest` has them, so that a display keeps its width. */
export function formatTime(seconds: number, longest = seconds): string {
  const whole = Number.isFinite(seconds) ? Math.max(0, Math.floor(seconds)) : 0;
  const two = (count: number): string => `${Math.floor(count) % 60}`.padStart(2, '0');
  const hours = whole >= 3600 || (longest >= 3600 && longest < Infinity);
  return `${hours ? `${Math.floor(whole / 3600)}:${two(whole / 60)}` : Math.floor(whole / 60)}:${two(whole)}`;
}
