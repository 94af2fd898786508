const rate = 16_000;

/** A WAV file of plucked notes, given in semitones above middle C, that loops without a click. */
export function tune(notes: number[], noteSeconds: number): Buffer {
  const length = Math.round(notes.length * noteSeconds * rate);
  const samples = new Float32Array(length);
  for (const [at, note] of notes.entries()) {
    const pitch = 261.63 * 2 ** (note / 12);
    for (let step = 0; step < 2 * rate; step++) {
      const time = step / rate;
      const place = (Math.round(at * noteSeconds * rate) + step) % length;
      samples[place] =
        (samples[place] ?? 0) + Math.sin(2 * Math.PI * pitch * time) * Math.min(1, time * 100) * Math.exp(-3 * time);
    }
  }
  const header = Buffer.from('RIFF....WAVEfmt ....................data....');
  header.writeUInt32LE(36 + length * 2, 4);
  // The format's size; PCM in one channel; samples and bytes in a second; two bytes and 16 bits to a sample.
  [16, 0x10001, rate, rate * 2, 0x100002].forEach((value, at) => header.writeUInt32LE(value, 16 + at * 4));
  header.writeUInt32LE(length * 2, 40);
  return Buffer.concat([header, Buffer.from(Int16Array.from(samples, (sample) => sample * 3000).buffer)]);
}
