// What only the wrappers have to get right.
import type { CldImage as ImageElement } from 'cld-elements/image';
import { CldGallery, CldImage, CldTransformation, CldVideo } from 'cld-elements/react';
import { useRef, useState } from 'react';

const Flip = () => <CldTransformation angle="vflip" />;

export function Wrappers() {
  const [changed, setChanged] = useState(false);
  const [heard, setHeard] = useState<string[]>([]);
  const [read, setRead] = useState('');
  const hear = (what: string) => setHeard((before) => [...before, what].sort());
  const image = useRef<ImageElement>(null);
  const shape = { width: 200, aspectRatio: 2, loading: 'eager', alt: '' } as const;
  return (
    <main style={{ width: 400 }}>
      <button onClick={() => (setChanged(true), setRead(image.current!.state))}>Change</button>
      <output id="heard">{heard.join(' ')}</output>
      <output id="read">{read}</output>

      <CldImage
        {...shape}
        id="objects"
        ref={image}
        className="framed"
        hidden={false}
        publicId="wide"
        widths={[200, 400]}
        transformation={changed ? undefined : [{ angle: 'hflip' }]}
        onCldLoad={(event) => changed || hear(`load:${event.currentTarget.id}`)}
      />
      <CldImage {...shape} id="children" publicId="wide">
        <>
          <CldTransformation id="turn" angle={changed ? 'hflip' : 180} />
        </>
      </CldImage>
      <CldImage {...shape} id="component" publicId="wide">
        <Flip />
      </CldImage>
      <CldImage {...shape} id="record" asset={{ public_id: changed ? 'magenta' : 'small', width: 200, height: 100 }} />
      <CldImage {...shape} publicId="wide" aspectRatio="broad" onCldError={({ detail }) => hear(detail.code)} />
      <CldImage id="lazy" publicId="tall" alt={changed ? 'After' : 'Before'} />

      <CldVideo publicId="colors" playsInline={changed} controls={!changed} volume={changed ? 0.25 : 0.5} />
      <CldGallery items={[{ publicId: 'wide' }, { publicId: 'tall' }]} />
    </main>
  );
}
