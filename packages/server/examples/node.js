import { createServer } from 'node:http';
import { createHandler, toNodeListener } from '@cld-elements/server';
import { options } from './app.js';

export const server = createServer(toNodeListener(createHandler(options)));
server.listen(Number(process.env.PORT ?? 3000), '127.0.0.1');
