export const subjects = {
  'cld-context': { properties: () => ({ uploadPreset: 'demo' }) },
};
