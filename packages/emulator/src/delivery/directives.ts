import { percentDecode } from '../http/percent-encoding.js';
import { badRequest } from '../refusal.js';
import { isEmpty, omit, type Step } from '../transformation/steps.js';

/** The parts of a transformation that are about the response rather than the pixels, and the steps that remain. */
export interface Directives {
  steps: Step[];
  attachment?: { name?: string };
  getinfo: boolean;
  /** The public ID in `d_`. */
  defaultImage?: string;
}

function attachmentName(written: string | undefined): string | undefined {
  if (written === undefined) return undefined;
  if (!/^([\w! -]|%2E|%20)+$/i.test(written)) throw badRequest(`Invalid flag in transformation: attachment:${written}`);
  return percentDecode(written, 'attachment name');
}

export function takeDirectives(steps: Step[]): Directives {
  const directives: Directives = { steps: [], getinfo: false };
  for (const step of steps) {
    if (step.kind !== 'action') {
      directives.steps.push(step);
      continue;
    }
    const attachments = step.flags.filter((flag) => /^attachment(:|$)/.test(flag));
    for (const flag of attachments) {
      directives.attachment = { name: attachmentName(/:(.*)/s.exec(flag)?.[1]) };
      // A dot joins flags, so the extension in `fl_attachment:report.pdf` reads as a flag named `pdf`.
      const next = step.flags[step.flags.indexOf(flag) + 1];
      if (
        flag.includes(':') &&
        next !== undefined &&
        !/^(getinfo|progressive|lossy|sanitize|animated|awebp|\w+_\w+)(:|$)/.test(next)
      ) {
        throw badRequest(`Invalid flag in transformation: ${next}`);
      }
    }
    directives.getinfo ||= step.flags.includes('getinfo');
    directives.defaultImage = step.params.d?.replaceAll(':', '/') ?? directives.defaultImage;
    const rest = omit(step, ['d'], ['getinfo', ...attachments]);
    if (!isEmpty(rest)) directives.steps.push(rest);
  }
  return directives;
}
