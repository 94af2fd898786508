/** Starts a video or a sound where nobody waits to hear how that went. */
export async function playIfAllowed(media: Pick<HTMLMediaElement, 'play'>): Promise<void> {
  try {
    await media.play();
  } catch {
    // It was refused or interrupted. A failure to load is reported by whatever loads it.
  }
}
