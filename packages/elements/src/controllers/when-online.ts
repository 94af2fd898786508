import type { ReactiveControllerHost } from '@lit/reactive-element';

/** When the network returns while the host is in the page, has it forget what failed, and then updates it. */
export function whenOnline(host: ReactiveControllerHost, forgetFailures: () => void): void {
  function onOnline(): void {
    forgetFailures();
    host.requestUpdate();
  }
  host.addController({
    hostConnected: () => addEventListener('online', onOnline),
    hostDisconnected: () => removeEventListener('online', onOnline),
  });
}
