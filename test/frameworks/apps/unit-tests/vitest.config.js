export default { test: { environment: 'jsdom', globals: true, globalSetup: './start-emulator.js' } };
