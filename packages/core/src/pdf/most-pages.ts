/** The page after this is the impossible one that counting asks for. */
export const mostPages = 9_998;
