/** Whether a diagnosis names the fault that was planted. */
import type { Cause, Diagnosis } from '../../harness/results/results.generated.js';

/** `shared`: among others that the runs could not tell from it. `unnamed`: there is no diagnosis. */
export const NAMINGS = ['named', 'shared', 'unnamed', 'misnamed'] as const;
export type Naming = (typeof NAMINGS)[number];

type Planted = Partial<Omit<Cause, 'kind'>> & { kind: string };

/** A factor is right within this share of its distance from no fault. */
const WITHIN = 0.1;

function isRight(cause: Cause, { kind, term, within, wall, factor }: Planted): boolean {
  const size = factor === undefined ? undefined : factor - Number(kind === 'coefficient');
  return (
    cause.kind === kind &&
    (term === undefined || cause.term === term) &&
    (within === undefined || cause.within === within) &&
    (wall === undefined || cause.wall === wall) &&
    (size === undefined || Math.abs(cause.factor! - factor!) <= WITHIN * Math.abs(size))
  );
}

export function namingOf(diagnosis: Diagnosis | undefined, planted: Planted): Naming {
  if (!diagnosis) return 'unnamed';
  const causes = [diagnosis, ...(diagnosis.alternatives ?? [])];
  if (!causes.some((cause) => isRight(cause, planted))) return 'misnamed';
  // A term and its parameters are one fault.
  const terms = causes.filter((cause) => cause.within || cause.kind !== 'coefficient');
  return terms.length > 1 ? 'shared' : 'named';
}
