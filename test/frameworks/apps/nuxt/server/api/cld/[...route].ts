import { createHandler } from '@cld-elements/server';
import { signedIn } from '../../utils/session';

export default fromWebHandler(createHandler({ authorize: { sign: signedIn } }));
