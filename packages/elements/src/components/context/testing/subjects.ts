export const subjects = {
  'cld-context': { properties: () => ({ uploadPreset: 'demo' }), leastWidth: 0 },
};
