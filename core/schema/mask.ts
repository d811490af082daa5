/** What stands for a secret in JSON text. Each secret has its own, so that it follows its mask as text is moved. */
export const maskFor = (count: number): string => `••••••••${count === 1 ? '' : String(count)}`;

/** Whether `value` is a mask that has been typed into, and so stands for no secret. */
export const isBrokenMask = (value: unknown): boolean =>
  typeof value === 'string' && /••|^•\d*$/.test(value);
