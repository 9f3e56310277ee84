/** Whether the table has made an id up, so that no server knows it, and it is another after a swap or a reload. */
export function isMadeUp(id: string): boolean {
  return id.startsWith("zt-");
}
