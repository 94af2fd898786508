import { lookUp } from './recipes.js';

const accessibilityModes = {
  darkmode: 'co_black,e_colorize:70',
  brightmode: 'co_white,e_colorize:40',
  monochrome: 'e_grayscale',
  colorblind: 'e_assist_colorblind',
};

export type AccessibilityMode = keyof typeof accessibilityModes;

/** The step for an accessibility mode. */
export const accessibilityStep = (mode: AccessibilityMode): string => lookUp(accessibilityModes, 'accessibility', mode);
