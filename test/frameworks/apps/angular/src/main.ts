import { Component, CUSTOM_ELEMENTS_SCHEMA, provideBrowserGlobalErrorListeners, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import type { Settings } from 'cld-elements/configure';
import 'cld-elements/context';
import { Shop } from './shop';

declare const cloud: Settings;

@Component({
  selector: 'app-root',
  imports: [Shop],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <button (click)="shown.set(!shown())">Toggle</button>
    @if (shown()) {
      <cld-context [cloudName]="cloud.cloudName" [deliveryBase]="cloud.deliveryBase" [apiBase]="cloud.apiBase">
        <app-shop />
      </cld-context>
    }
  `,
})
class Root {
  cloud = cloud;
  shown = signal(true);
}

bootstrapApplication(Root, { providers: [provideBrowserGlobalErrorListeners()] });
