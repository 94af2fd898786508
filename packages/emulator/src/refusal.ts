/** A request that is turned down on purpose. The message travels in `X-Cld-Error` and in the JSON body. */
export class Refusal extends Error {
  override readonly name = 'Refusal';

  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

export const badRequest = (message: string): Refusal => new Refusal(400, message);

/** For what Cloudinary may well accept, but the emulator could only ignore. */
export const notImplemented = (feature: string): Refusal =>
  new Refusal(501, `${feature} is not implemented by the emulator`);

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** The `ENOENT`-style code of a system error. */
export const codeOf = (error: unknown): unknown => (error instanceof Error && 'code' in error ? error.code : undefined);
