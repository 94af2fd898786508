/** Why text is not JSON, in the parser's words and after a colon, to end a sentence with. It is empty for valid JSON. */
export function jsonFaultOf(text: string): string {
  try {
    JSON.parse(text);
    return '';
  } catch (error) {
    return `: ${(error as Error).message}`;
  }
}
