import type { Settings } from 'cld-elements/configure';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { Root } from './root';

declare const cloud: Settings;

const container = document.getElementById('app')!;
const root = <Root cloud={cloud} page={location.pathname} />;

if (!container.firstChild) createRoot(container).render(root);
else if (location.hash !== '#late') hydrateRoot(container, root);
else addEventListener('hashchange', () => hydrateRoot(container, root));
