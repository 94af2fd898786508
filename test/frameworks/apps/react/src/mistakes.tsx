// Each line is a mistake that the type checker has to find. The last ones are right.
import { CldImage, CldUploader, CldVideo } from 'cld-elements/react';

export const mistakes = [
  // @ts-expect-error -- No such prop.
  <CldImage publicID="hat" />,
  // @ts-expect-error -- No such value.
  <CldImage loading="soon" />,
  // @ts-expect-error -- It is read-only.
  <CldVideo paused />,
  // @ts-expect-error -- The image has no such event.
  <CldImage onCldUploadSuccess={() => {}} />,
  // @ts-expect-error -- That is another event's detail.
  <CldUploader onCldUploadStart={(event) => event.detail.result} />,
  // @ts-expect-error -- No such tag.
  <cld-picture />,
  // @ts-expect-error -- It takes a number.
  <cld-uploader max-files="some" />,
  // @ts-expect-error -- A URL is text.
  <cld-image oncld-load={(event) => event.detail.url.toFixed()} />,

  <cld-uploader max-files="3" max-size={9} multiple params={{ eager: 'w_9' }} className="wide" key="one" />,
  <cld-image public-id="hat" oncld-load={(event) => event.detail.url + event.currentTarget.currentSrc} />,
];
