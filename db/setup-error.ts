/** A fault that the operator can mend. It is printed as it is, without a stack trace. */
export class SetupError extends Error {}
