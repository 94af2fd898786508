declare module 'cloudinary-video-analytics' {
  export function connectCloudinaryAnalytics(
    video: HTMLVideoElement,
    options: { playerAdapter: object },
  ): {
    startManualTracking(video: { cloudName: string; publicId: string }, options: { customData: object }): void;
    stopManualTracking(): void;
  };
}
