import { createHandler, type Handler, type HandlerOptions, type Viewer } from '@cld-elements/server';
import type { DemoCloud } from './cloud.js';
import type { UploadLogs } from './upload-log.js';

const samples = 'cld-elements';
const uploads = `${samples}/uploads`;
const moderated = `${samples}/moderated`;

/** The demo has no sign-in, and listens only on this machine. A real app would check its session here. */
const anyone = (): boolean => true;

const inside =
  (folder: string) =>
  ({ publicId }: { publicId: string }): boolean =>
    publicId.startsWith(`${folder}/`);

/** The portal's page lets a visitor choose this cookie. A real app would take the name from its session. */
function reader(asked: { request: Request; publicId: string }): Viewer | false {
  const who = new URLSearchParams(asked.request.headers.get('cookie')?.replaceAll('; ', '&')).get('who');
  return inside(samples)(asked) && { id: who || 'zoe@example.com' };
}

/** The server package under three policies, by base path. With an account, none reaches outside the demo's own folder. */
export function handlersFor(cloud: DemoCloud, { booth, posts }: UploadLogs): Record<string, Handler> {
  const { strictTransformations } = cloud;
  const policies: Record<string, HandlerOptions> = {
    '/api/cld': {
      authorize: {
        sign: anyone,
        verify: inside(uploads),
        delete: inside(uploads),
        assets: ({ folder, tag }) => tag === 'cld-elements-spin' || `${folder}/`.startsWith(`${uploads}/`),
        media: inside(samples),
        urls: (asked) => inside(samples)(asked) || cloud.photos.some(({ public_id }) => public_id === asked.publicId),
        // The pages for an account's owner need these. A real app would allow them to few.
        usage: anyone,
        insights: inside(samples),
        versions: inside(samples),
        restore: inside(samples),
        replace: inside(samples),
      },
      pageSize: 12,
      deleteWindow: 3600,
      // The emulator has no allowance to spare, so a view can show at once.
      maxAge: cloud.emulated ? { insights: 0, usage: 5 } : {},
      onUpload: (upload) => (upload.publicId.includes('/booth/') ? booth.save(upload) : undefined),
      proxy: { folders: [samples], transformations: ['co_rgb:1b2a6b,e_colorize:25'], strictTransformations },
      // The playground takes any steps. A real app would list its own.
      urls: strictTransformations ? { folders: [''], transformations: anyone, strictTransformations } : undefined,
      upload: { folder: uploads, allow: ['tags', 'context'] },
    },
    '/api/portal': {
      authorize: { sign: anyone, verify: inside(`${samples}/portal`), 'pdf/view': reader, 'pdf/download': reader },
      upload: { folder: `${samples}/portal`, params: { type: 'authenticated' } },
    },
    '/api/moderated': {
      authorize: {
        sign: anyone,
        verify: inside(moderated),
        moderation: inside(moderated),
        urls: inside(moderated),
        // Every visitor is a reviewer here. A real app would allow this to few.
        review: inside(moderated),
      },
      upload: {
        folder: moderated,
        params: { type: 'authenticated' },
        moderation: 'aws_rek_video',
        tagging: 'azure_video_indexer',
      },
      onUpload: (upload) => posts.save(upload),
      urls: { folders: [moderated], strictTransformations },
    },
  };
  return Object.fromEntries(
    Object.entries(policies).map(([basePath, policy]) => [basePath, createHandler({ ...cloud, basePath, ...policy })]),
  );
}
