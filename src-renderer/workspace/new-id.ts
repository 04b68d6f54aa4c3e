/** An id that no file, set or comparison has had. */
export function newId(): string {
  return crypto.randomUUID().slice(-12);
}
