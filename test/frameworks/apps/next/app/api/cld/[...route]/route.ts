import { createHandler } from '@cld-elements/server';
import { signedIn } from '@/lib/session';

const handler = createHandler({ authorize: { sign: signedIn } });

export { handler as GET, handler as POST };
