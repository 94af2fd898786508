import { CldImage } from 'cld-elements/react';
import Link from 'next/link';

export default function About() {
  return (
    <main style={{ width: 150 }}>
      <Link href="/">Shop</Link>
      <CldImage id="tile" publicId="wide" aspectRatio="1" alt="Us" />
      <CldImage id="narrow" publicId="tall" width={100} alt="Our shop" />
    </main>
  );
}
