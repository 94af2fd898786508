import type { Settings } from 'cld-elements/configure';
import { CldContext } from 'cld-elements/react';
import { StrictMode, useEffect, useState } from 'react';
import { Shop } from './shop';
import { Wrappers } from './wrappers';

export function Root({ cloud, page }: { cloud: Settings; page: string }) {
  const [shown, setShown] = useState(true);
  const [live, setLive] = useState(false);
  useEffect(() => setLive(true), []);
  return (
    <StrictMode>
      <button disabled={!live} onClick={() => setShown(!shown)}>
        Toggle
      </button>
      {shown && <CldContext {...cloud}>{page.endsWith('wrappers') ? <Wrappers /> : <Shop />}</CldContext>}
    </StrictMode>
  );
}
