// In Next.js, this is app/api/cld/[...route]/route.js.
import { createHandler } from '@cld-elements/server';
import { options } from './app.js';

const handler = createHandler(options);

export { handler as GET, handler as POST };
