import type { Host } from '../../../base/basics.js';
import type { ControlView, Request, ViewName } from './deferred-control.js';
import { menus, MenuView } from './menu-view.js';
import { ScrubberView } from './scrubber-view.js';
import { VolumeView } from './volume-view.js';

export function createView(name: ViewName, host: Host, request: Request): ControlView {
  if (name === 'scrubber') return new ScrubberView(host, request);
  if (name === 'volume') return new VolumeView(host, request);
  return new MenuView(host, request, menus[name]);
}
