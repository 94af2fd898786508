export default {
  testEnvironment: 'jsdom',
  // These are ES modules, which Jest has to transform.
  transformIgnorePatterns: ['/node_modules/(?!(cld-elements|lit|lit-html|lit-element|@lit|@cloudinary)/)'],
};
