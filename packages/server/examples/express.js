import { createHandler, toNodeListener } from '@cld-elements/server';
import express from 'express';
import { options } from './app.js';

const app = express();
app.use(express.json());
app.use('/api/cld', toNodeListener(createHandler(options)));

export const server = app.listen(Number(process.env.PORT ?? 3000), '127.0.0.1');
