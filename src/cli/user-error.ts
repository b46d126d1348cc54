/** A mistake the user can put right, so it is printed without a stack trace. */
export class UserError extends Error {}
