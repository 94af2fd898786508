/** One slash-separated part of a transformation. Values are percent-decoded once and otherwise as written. */
export interface Component {
  /** By URL key: `w_300` is `{w: '300'}`. */
  params: Record<string, string>;
  flags: string[];
  /** `$name_value` assignments, in order. */
  variables: [name: string, expression: string][];
}

export interface TextSource {
  kind: 'text';
  /** As typed: decoded twice, with any `$(name)` left in place. */
  text: string;
  /** The same text, split at the variables to interpolate. */
  parts: (string | { variable: string })[];
  font: string;
  size: number;
  /** The keywords after the size, such as `bold` or `letter_spacing_4`. */
  styles: string[];
}

export type LayerSource =
  | TextSource
  | { kind: 'asset'; resourceType: 'image' | 'video'; type: 'upload' | 'private' | 'authenticated'; publicId: string }
  | { kind: 'fetch'; url: string }
  | { kind: 'other'; syntax: string };

export interface ActionStep extends Component {
  kind: 'action';
}

export interface LayerStep {
  kind: 'layer';
  source: LayerSource;
  under: boolean;
  /** What stands beside `l_` or `u_`. */
  opening: Component;
  steps: Step[];
  /** What stands beside `fl_layer_apply`. Absent in the one-component form. */
  closing?: Component;
}

export interface ConditionStep {
  kind: 'condition';
  test: string;
  whenTrue: Step[];
  whenFalse: Step[];
}

export type Step = ActionStep | LayerStep | ConditionStep;

export const action = (component: Component): ActionStep => ({ ...component, kind: 'action' });

/** A copy of a component without the given parameters and flags. */
export const omit = <T extends Component>(component: T, keys: string[], flags: string[] = []): T => ({
  ...component,
  params: Object.fromEntries(Object.entries(component.params).filter(([key]) => !keys.includes(key))),
  flags: component.flags.filter((flag) => !flags.includes(flag)),
});

export const isEmpty = ({ params, flags, variables }: Component): boolean =>
  Object.keys(params).length + flags.length + variables.length === 0;

/** A parameter that holds for a whole chain: the last one outside its layers and conditions. */
export const lastParameter = (steps: Step[], key: string): string | undefined =>
  steps.flatMap((step) => (step.kind === 'action' ? (step.params[key] ?? []) : [])).at(-1);

/** Every component, in layers and in both branches of conditions too. */
export const componentsOf = (steps: Step[]): Component[] =>
  steps.flatMap((step) => {
    if (step.kind === 'action') return [step];
    if (step.kind === 'condition') return componentsOf([...step.whenTrue, ...step.whenFalse]);
    return [step.opening, ...componentsOf(step.steps), ...(step.closing ? [step.closing] : [])];
  });
