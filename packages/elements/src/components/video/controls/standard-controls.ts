import { html } from 'lit';

/** What is in the bar, unless the page slots its own controls. */
export const standardControls = html`
  <cld-scrubber part="control scrubber"></cld-scrubber>
  <cld-play-button part="control play-button"></cld-play-button>
  <cld-skip-button part="control skip-button" seconds="-10"></cld-skip-button>
  <cld-skip-button part="control skip-button"></cld-skip-button>
  <cld-mute-button part="control mute-button"></cld-mute-button>
  <cld-volume-slider part="control volume-slider"></cld-volume-slider>
  <cld-live-button part="control live-button"></cld-live-button>
  <cld-time-display part="control time-display"></cld-time-display>
  <cld-chapters-menu part="control chapters-menu"></cld-chapters-menu>
  <cld-captions-menu part="control captions-menu"></cld-captions-menu>
  <cld-caption-settings part="control caption-settings"></cld-caption-settings>
  <cld-speed-menu part="control speed-menu"></cld-speed-menu>
  <cld-quality-menu part="control quality-menu"></cld-quality-menu>
  <cld-cast-button part="control cast-button"></cld-cast-button>
  <cld-pip-button part="control pip-button"></cld-pip-button>
  <cld-fullscreen-button part="control fullscreen-button"></cld-fullscreen-button>
`;
