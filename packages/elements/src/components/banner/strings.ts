export const bannerStrings = {
  bannerPause: 'Pause the animation',
  bannerPlay: 'Play the animation',
  bannerFailed: 'Banner unavailable',
  bannerStill: 'Animation unavailable',
};
