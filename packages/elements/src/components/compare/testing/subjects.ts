export const subjects = {
  'cld-compare': { properties: () => ({ beforeLabel: 'Before', afterLabel: 'After' }) },
};
