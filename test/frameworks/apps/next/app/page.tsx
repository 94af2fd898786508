import { CldGallery, CldImage, CldTransformation, CldVideo } from 'cld-elements/react';
import Link from 'next/link';
import { PhotoField } from './photo-field';

export default function Shop() {
  return (
    <main style={{ maxWidth: 400 }}>
      <Link href="/about">About</Link>
      <CldImage id="hero" publicId="wide" aspectRatio="2" width={400} alt="The product" priority>
        <CldTransformation angle="hflip" />
      </CldImage>
      <CldVideo publicId="colors" posterTime={1} aspectRatio="16:9" controls />
      <CldGallery items={['magenta', 'tall']} />
      <PhotoField />
    </main>
  );
}
