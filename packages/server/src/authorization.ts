import { Refusal } from './refusal.js';

/** Who is asking, as `authorize` knows them. */
export interface Viewer {
  id: string;
  /** What a watermark says. By default, the ID. */
  name?: string;
}

interface AboutAsset {
  publicId: string;
}

/** What each action is about. Looking and changing are always separate actions. */
export interface Subjects {
  sign: object;
  verify: AboutAsset;
  delete: AboutAsset;
  /** One of the two is given. */
  assets: { folder?: string; tag?: string };
  media: AboutAsset;
  'pdf/view': AboutAsset;
  'pdf/download': AboutAsset;
  urls: AboutAsset;
  usage: object;
  insights: AboutAsset;
  moderation: AboutAsset;
  review: AboutAsset;
  versions: AboutAsset;
  restore: AboutAsset;
  replace: AboutAsset;
}

/** What a request wants to do. */
export type Action = keyof Subjects;

/** What the function for one action is asked. The request's body has been read already. */
export type ActionRequest<Name extends Action> = { request: Request; action: Name } & Subjects[Name];

/** What one function for all actions is asked. */
export interface Authorization {
  /** Its body has been read already. */
  request: Request;
  action: Action;
  /** For every action on one asset. */
  publicId?: string;
  /** For `assets`, one of these two. */
  folder?: string;
  tag?: string;
}

/** Only `true` or a viewer lets a request pass. */
export type Permit = boolean | Viewer | null | undefined;

/** A function for each action that is allowed at all. */
export type Permissions = { [Name in Action]?: (asked: ActionRequest<Name>) => Permit | Promise<Permit> };

/** One function for all actions. As a method's type, it also takes a function whose parameter is narrower. */
export type AuthorizeAll = { decide(asked: Authorization): Permit | Promise<Permit> }['decide'];

/** Asks the app about a request. It resolves to the viewer, if the app named one, and otherwise throws a 403. */
export type Authorizer = <Name extends Action>(
  request: Request,
  action: Name,
  subject: Subjects[Name],
) => Promise<Viewer | undefined>;

/** Whom each action is usually for. An `owner` action changes an asset, or shows the account's own figures. */
const audiences: Record<Action, 'user' | 'owner'> = {
  sign: 'user',
  verify: 'user',
  delete: 'user',
  assets: 'user',
  media: 'user',
  'pdf/view': 'user',
  'pdf/download': 'user',
  urls: 'user',
  usage: 'owner',
  insights: 'owner',
  moderation: 'user',
  review: 'owner',
  versions: 'user',
  restore: 'owner',
  replace: 'owner',
};

type Log = (message: string) => void;

function checkPermissions(permissions: unknown): void {
  if (typeof permissions !== 'object' || Array.isArray(permissions) || permissions instanceof Map) {
    throw new Error('authorize must be a plain object with a function for each allowed action, or one function.');
  }
  for (const [key, value] of Object.entries(permissions as object)) {
    if (!Object.hasOwn(audiences, key)) {
      throw new Error(`authorize has the key "${key}", which is no action. Use ${Object.keys(audiences).join(', ')}.`);
    }
    if (value !== undefined && typeof value !== 'function') {
      throw new Error(`authorize.${key} must be a function. To allow everyone, write () => true.`);
    }
  }
}

function viewerOf(permit: Permit): Viewer | undefined {
  const id: unknown = typeof permit === 'object' ? permit?.id : undefined;
  const isNamed = typeof id === 'number' || (typeof id === 'string' && id !== '');
  return isNamed ? { ...(permit as Viewer), id: String(id) } : undefined;
}

const allows = (permit: Permit): boolean => permit === true || viewerOf(permit) !== undefined;

/** Asks the action's own function, and says once for each action that has none which key would allow it. */
function askByAction(permissions: Permissions, log: Log): AuthorizeAll {
  checkPermissions(permissions);
  const reported = new Set<Action>();
  return (asked) => {
    const decide = permissions[asked.action] as AuthorizeAll | undefined;
    if (decide) return decide(asked);
    if (!reported.has(asked.action)) {
      reported.add(asked.action);
      log(`A request for the action "${asked.action}" got 403. To allow it, add that key to authorize.`);
    }
    return false;
  };
}

/** Asks the one function, and warns once when it allows an owner's action without having looked at which it is. */
function askForAll(decide: AuthorizeAll, log: Log): AuthorizeAll {
  let hasWarned = false;
  return async (asked) => {
    let hasReadAction = false;
    const watched = new Proxy(asked, {
      get(target, key) {
        if (key === 'action') hasReadAction = true;
        return Reflect.get(target, key);
      },
    });
    const permit = await decide(watched);
    if (audiences[asked.action] === 'owner' && allows(permit) && !hasReadAction && !hasWarned) {
      hasWarned = true;
      log(
        `authorize allowed "${asked.action}" without reading action, so whoever passes it may also replace any asset ` +
          "and read the account's usage. List the actions instead: authorize: { sign: signedIn, verify: signedIn }.",
      );
    }
    return permit;
  };
}

/** Makes the check that every route starts with. It throws at once for a map that is written wrongly. */
export function createAuthorizer(authorize: Permissions | AuthorizeAll | undefined, log: Log): Authorizer {
  const ask = typeof authorize === 'function' ? askForAll(authorize, log) : askByAction(authorize ?? {}, log);
  return async (request, action, subject) => {
    const permit = await ask({ request, action, ...subject });
    if (!allows(permit)) throw new Refusal(403, 'forbidden', 'The server did not authorize this request.');
    return viewerOf(permit);
  };
}
