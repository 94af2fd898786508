/** Stands for the app's own session check. */
export const signedIn = ({ request }: { request: Request }) => request.headers.get('cookie') === 'session=test';
