/** Gives any person's rows, in the order that they came. */
export function byPerson<R extends { person_id: number | null }>(
  rows: readonly R[],
): (personId: R['person_id']) => R[] {
  const groups = new Map<number | null, R[]>();
  for (const row of rows) (groups.get(row.person_id) ?? groups.set(row.person_id, []).get(row.person_id))?.push(row);
  return (personId) => groups.get(personId) ?? [];
}
