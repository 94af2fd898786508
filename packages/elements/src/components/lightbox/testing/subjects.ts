export const subjects = {
  'cld-lightbox': { properties: () => ({}), content: `<p>${'An article. '.repeat(20)}</p>` },
};
