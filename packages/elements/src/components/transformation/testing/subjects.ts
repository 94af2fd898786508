export const subjects = {
  'cld-transformation': { properties: () => ({ effect: 'sepia', media: '(min-width: 1px)' }), leastWidth: 0 },
};
