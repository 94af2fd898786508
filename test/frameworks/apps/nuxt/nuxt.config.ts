export default defineNuxtConfig({
  compatibilityDate: '2026-12-01',
  css: ['cld-elements/styles.css'],
  runtimeConfig: {
    public: {
      cloud: {
        cloudName: process.env.CLOUD_NAME,
        deliveryBase: process.env.DELIVERY_BASE,
        apiBase: process.env.API_BASE,
      },
    },
  },
});
