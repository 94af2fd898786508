export const cropStrings = {
  cropTitle: 'Crop {name}',
  cropArea: 'The part to keep. The arrow keys move it, and with Shift they resize it.',
  cropZoom: 'Zoom',
  cropTurn: 'Turn right',
  cropCancel: 'Cancel',
  cropDone: 'Crop',
};
