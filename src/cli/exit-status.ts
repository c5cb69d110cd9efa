export const EXIT = { fine: 0, failed: 1, badInput: 2, bug: 70 } as const;

export type ExitStatus = (typeof EXIT)[keyof typeof EXIT];
