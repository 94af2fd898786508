import { startEmulator } from '@cld-elements/emulator';

export default async function setup(project) {
  const emulator = await startEmulator();
  const { cloudName, deliveryBase, apiBase } = emulator;
  project.provide('cloud', { cloudName, deliveryBase, apiBase });
  return emulator.close;
}
