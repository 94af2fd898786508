/** The words of the API's names that are not written as they are there. */
const spellings: Record<string, string> = {
  adv: 'advanced',
  ai: 'AI',
  aspose: 'Aspose',
  aws: 'Amazon',
  azure: 'Azure',
  google: 'Google',
  imagga: 'Imagga',
  jpegmini: 'JPEGmini',
  ocr: 'OCR',
  rek: 'Rekognition',
  url2png: 'URL2PNG',
  viesus: 'VIESUS',
  webpurify: 'WebPurify',
};

/** `aws_rek_tagging` gives "Amazon Rekognition tagging". It goes word by word, since Cloudinary adds add-ons often. */
export function addOnName(name: string): string {
  const words = name.split('_').map((word) => (Object.hasOwn(spellings, word) ? spellings[word] : word));
  return words.join(' ').replace(/^[a-z]/, (letter) => letter.toUpperCase());
}
