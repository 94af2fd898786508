/** Under jsdom or happy-dom, which lay nothing out and lack much else. Every browser has this class, and neither does. */
export const isSimulated = 'document' in globalThis && !('CSSTransition' in globalThis);
