import type { Parameters } from '../http/parameters.js';
import { badRequest } from '../refusal.js';
import type { Asset, MediaFacts, ResourceType } from '../store/asset.js';

/** Each add-on, and the resource type that it is limited to. */
const MODERATIONS: Record<string, ResourceType | undefined> = {
  manual: undefined,
  perception_point: undefined,
  webpurify: 'image',
  aws_rek: 'image',
  duplicate: 'image',
  aws_rek_video: 'video',
  google_video_moderation: 'video',
};
const TAGGERS: Record<string, ResourceType> = {
  google_tagging: 'image',
  imagga_tagging: 'image',
  aws_rek_tagging: 'image',
  google_video_tagging: 'video',
  azure_video_indexer: 'video',
};

/** The analyses that an upload asks for. */
export interface AnalysisOrder {
  moderations: string[];
  taggers: string[];
  autoTagging: boolean;
}

/** Whether a stand-in does any of the work. */
export const isApproximated = ({ moderations, taggers }: AnalysisOrder): boolean =>
  taggers.length > 0 || moderations.some((kind) => kind !== 'manual');

export function readAnalysisOrder(parameters: Parameters): AnalysisOrder {
  // What follows a colon is a threshold or a language, which a stand-in has no use for.
  const known = (names: string[], table: object, parameter: string): string[] =>
    names.map((written) => {
      const [name = ''] = written.split(':');
      if (!Object.hasOwn(table, name)) throw badRequest(`Invalid value ${written} for parameter ${parameter}`);
      return name;
    });
  const moderations = known(parameters.text('moderation')?.split('|') ?? [], MODERATIONS, 'moderation');
  if (moderations.slice(0, -1).includes('manual')) throw badRequest('Manual moderation must be the last');
  const threshold = parameters.text('auto_tagging');
  if (threshold !== undefined && !(Number(threshold) >= 0 && Number(threshold) <= 1)) {
    throw badRequest(`Invalid value ${threshold} for parameter auto_tagging: use 0 to 1`);
  }
  const taggers = known(parameters.list('categorization'), TAGGERS, 'categorization');
  return { moderations, taggers, autoTagging: threshold !== undefined };
}

function shapeOf({ width = 0, height = 0 }: MediaFacts): string {
  if (width === height) return 'square';
  return width > height ? 'landscape' : 'portrait';
}

/** Stands in for a model: tags that are true of the file, though not of what it shows. */
function standInTags(facts: MediaFacts): string[] {
  if (facts.resourceType !== 'video') return [shapeOf(facts)];
  return [shapeOf(facts), facts.streams?.audio?.codec ? 'sound' : 'silent'];
}

/** An upload's tags and moderation as they start out. It refuses an add-on that is for another resource type. */
export function startAnalyses(
  { moderations, taggers, autoTagging }: AnalysisOrder,
  facts: MediaFacts,
  tags: string[],
): Pick<Asset, 'tags' | 'moderation'> {
  for (const name of [...moderations, ...taggers]) {
    const only = MODERATIONS[name] ?? TAGGERS[name];
    if (only && only !== facts.resourceType) throw badRequest(`${name} is only for ${only} assets`);
  }
  const steps = moderations.map((kind, index) => ({
    kind,
    status: index ? ('queued' as const) : ('pending' as const),
  }));
  return {
    tags: autoTagging && taggers.length > 0 ? [...new Set([...tags, ...standInTags(facts)])] : tags,
    moderation: steps.length > 0 ? steps : undefined,
  };
}
