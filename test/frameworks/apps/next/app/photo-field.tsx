'use client';
import { CldUploader } from 'cld-elements/react';
import { useState } from 'react';

export function PhotoField() {
  const [photo, setPhoto] = useState('');
  return (
    <>
      <CldUploader name="photo" onCldUploadSuccess={(event) => setPhoto(event.detail.result.public_id)} />
      <output>{photo}</output>
    </>
  );
}
