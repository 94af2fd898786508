type Capturable = HTMLVideoElement & { captureStream?(): MediaStream };

// A media element can be given to Web Audio only once, and for good.
const routed = new WeakMap<HTMLVideoElement, MediaStream>();

/** A video's sound, for recording. */
export function soundOf(video: Capturable): MediaStreamTrack[] {
  const stream = video.srcObject instanceof MediaStream ? video.srcObject : video.captureStream?.();
  if (stream) return stream.getAudioTracks();
  if (!routed.has(video)) {
    const context = new AudioContext();
    const source = context.createMediaElementSource(video);
    const sink = context.createMediaStreamDestination();
    for (const destination of [sink, context.destination]) source.connect(destination);
    routed.set(video, sink.stream);
  }
  return routed.get(video)?.getAudioTracks() ?? [];
}
