import { createHandler, type Handler, type HandlerOptions } from '../../packages/server/src/index.js';
import type { Booth } from './booth.js';
import type { DemoCloud } from './cloud.js';

const uploads = 'cld-elements/uploads';
const moderated = 'cld-elements/moderated';

/** The server package under three policies, by base path. With an account, none reaches outside the demo's own folder. */
export function handlersFor(cloud: DemoCloud, booth: Booth): Record<string, Handler> {
  const policies: Record<string, HandlerOptions> = {
    '/api/cld': {
      authorize: ({ action, folder, publicId = 'cld-elements/' }) =>
        action === 'assets' ? !!folder?.startsWith(uploads) : publicId.startsWith('cld-elements/'),
      pageSize: 12,
      // The emulator has no allowance to spare, so a view can show at once.
      maxAge: cloud.emulated ? { insights: 0, usage: 5 } : {},
      onUpload: (upload) => booth.save(upload),
      proxy: { folders: ['cld-elements'], transformations: ['co_rgb:1b2a6b,e_colorize:25'] },
      upload: { folder: uploads, allow: ['tags', 'context'] },
    },
    '/api/portal': {
      // The page lets a visitor choose this cookie. A real app would take the name from its session.
      authorize: ({ request, publicId = 'cld-elements/' }) => {
        const who = new URLSearchParams(request.headers.get('cookie')?.replaceAll('; ', '&')).get('who');
        return publicId.startsWith('cld-elements/') && { id: who || 'zoe@example.com' };
      },
      upload: { folder: 'cld-elements/portal', params: { type: 'authenticated' } },
    },
    '/api/moderated': {
      // Every visitor is a reviewer here. A real app would allow the action "review" to few.
      authorize: ({ action, publicId }) => action === 'sign' || !!publicId?.startsWith(`${moderated}/`),
      upload: {
        folder: moderated,
        params: { type: 'authenticated' },
        moderation: 'aws_rek_video',
        tagging: 'azure_video_indexer',
      },
      urls: { folders: [moderated] },
    },
  };
  return Object.fromEntries(
    Object.entries(policies).map(([basePath, policy]) => [basePath, createHandler({ ...cloud, basePath, ...policy })]),
  );
}
