import type { Settings } from 'cld-elements/configure';
import { renderToString } from 'react-dom/server';
import { Root } from './root';

export const render = (cloud: Settings, page: string) => renderToString(<Root cloud={cloud} page={page} />);
