/** The languages that ship besides English. Their strings were written by a language model. */
export const languages = ['ar', 'de', 'es', 'fr', 'ja'] as const;

export type Language = (typeof languages)[number];

/** A table of strings in each of those. `npm run manifest` gathers the tables into one file for each language. */
export type Translated<Strings> = Record<Language, Record<keyof Strings, string>>;
