/** A mistake that the person running a command can put right. The command prints its message without a stack trace. */
export class UserError extends Error {
  override readonly name: string = 'UserError';
}
