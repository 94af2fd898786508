import { Component, CUSTOM_ELEMENTS_SCHEMA, signal } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule, Validators } from '@angular/forms';
import 'cld-elements/gallery';
import 'cld-elements/image';
import 'cld-elements/uploader';
import 'cld-elements/video';

@Component({
  selector: 'app-shop',
  imports: [ReactiveFormsModule],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <main style="width: 400px">
      <cld-image id="photo" [publicId]="publicId()" aspect-ratio="2" width="400" alt="The product" priority />
      <button (click)="publicId.set('magenta')">Change</button>

      <cld-video
        #player
        id="player"
        public-id="colors"
        format="mp4"
        preload="auto"
        loading="eager"
        muted
        [loop]="false"
        [currentTime]="time()"
        (timeupdate)="time.set(typed(player.currentTime))"
      />
      <button (click)="time.set(3)">Seek</button>
      <output id="time">{{ floor(time()) }}</output>

      <cld-gallery [items]="['wide', 'tall']" [index]="index()" (cld-change)="index.set($event.detail.index ?? 0)" />
      <output id="index">{{ index() }}</output>

      <form [formGroup]="form" (ngSubmit)="form.valid && saved.set(form.controls.photo.value)">
        <cld-uploader
          ngDefaultControl
          formControlName="photo"
          upload-preset="demo"
          (cld-upload-success)="width.set(typed($event.detail.result.width))"
        />
        <button>Save</button>
      </form>
      <button (click)="form.setValue({ photo: 'small' })">Use stock</button>
      <output id="value">{{ form.value.photo }}</output>
      <output id="width">{{ width() }}</output>
      <output id="saved">{{ saved() }}</output>
    </main>
  `,
})
export class Shop {
  publicId = signal('wide');
  time = signal(0);
  index = signal(0);
  width = signal<number | null | undefined>(null);
  saved = signal('');
  form = new FormGroup({ photo: new FormControl('', { nonNullable: true, validators: Validators.required }) });
  floor = Math.floor;

  /** Fails the type check for a value that the template's checker knows nothing about. */
  typed = <Value>(value: Value & (0 extends 1 & Value ? never : unknown)): Value => value;
}
