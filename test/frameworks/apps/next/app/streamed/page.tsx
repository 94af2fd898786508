// A part that arrives after the page has hydrated, when the tags in it are defined already.
import { CldGallery, CldVideo } from 'cld-elements/react';
import { connection } from 'next/server';
import { Suspense } from 'react';

async function Late({ gate }: { gate: Promise<{ gate?: string }> }) {
  await connection();
  await fetch(`${(await gate).gate}`);
  return <CldVideo id="late" publicId="colors" posterTime={5} aspectRatio="16:9" controls />;
}

export default function Streamed({ searchParams }: { searchParams: Promise<{ gate?: string }> }) {
  return (
    <main style={{ maxWidth: 400 }}>
      <CldVideo id="early" publicId="colors" posterTime={1} aspectRatio="16:9" />
      <CldGallery items={[{ publicId: 'magenta', caption: 'Pink' }]} />
      <Suspense fallback={<p>Loading</p>}>
        <Late gate={searchParams} />
      </Suspense>
    </main>
  );
}
