import { CldGallery, CldImage, CldUploader, CldVideo } from 'cld-elements/react';
import { useState } from 'react';
import { PhotoForm } from './photo-form';

export function Shop() {
  const [publicId, setPublicId] = useState('wide');
  const [time, setTime] = useState(0);
  const [index, setIndex] = useState(0);
  const [photo, setPhoto] = useState<string | string[]>('');
  const [width, setWidth] = useState<number | null>();
  return (
    <main style={{ width: 400 }}>
      <CldImage id="photo" publicId={publicId} aspectRatio={2} width={400} alt="The product" priority />
      <button onClick={() => setPublicId('magenta')}>Change</button>

      <CldVideo
        id="player"
        publicId="colors"
        format="mp4"
        preload="auto"
        loading="eager"
        muted
        loop={false}
        currentTime={time}
        onTimeUpdate={(event) => setTime(event.currentTarget.currentTime)}
      />
      <button onClick={() => setTime(3)}>Seek</button>
      <output id="time">{Math.floor(time)}</output>

      <CldGallery items={['wide', 'tall']} index={index} onCldChange={({ detail }) => setIndex(detail.index ?? 0)} />
      <output id="index">{index}</output>

      <PhotoForm>
        <CldUploader
          name="photo"
          uploadPreset="demo"
          required
          disabled={false}
          value={photo}
          onChange={(event) => setPhoto(event.currentTarget.value)}
          onCldUploadSuccess={(event) => setWidth(event.detail.result.width)}
        />
      </PhotoForm>
      <button onClick={() => setPhoto('small')}>Use stock</button>
      <output id="value">{photo}</output>
      <output id="width">{width}</output>
    </main>
  );
}
