import { CldContext } from 'cld-elements/react';
import 'cld-elements/styles.css';
import type { ReactNode } from 'react';

export default function Layout({ children }: { children: ReactNode }) {
  const { CLOUD_NAME, DELIVERY_BASE, API_BASE } = process.env;
  return (
    <html lang="en">
      <body>
        <CldContext cloudName={CLOUD_NAME} deliveryBase={DELIVERY_BASE} apiBase={API_BASE} server="/api/cld">
          {children}
        </CldContext>
      </body>
    </html>
  );
}
