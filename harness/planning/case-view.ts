/** A case as one check sees it: where each of its keys stands in the file, for the messages. */
import { InputError } from '../../numerics/input-error.js';
import type { Check } from './case.generated.js';
import type { Case } from './case.js';
import type { KeyPath } from './document.js';
import { overrides, withVariant } from './variant.js';

export class CaseView {
  readonly check?: Check;

  /** `index` picks a check, or else the `run` block is meant. `variant` picks one of the check's further runs. */
  constructor(
    readonly source: Case,
    protected readonly index?: number,
    private readonly variant?: string,
  ) {
    this.check = index === undefined ? undefined : withVariant(source.data.checks![index], variant);
  }

  /** The path of a key of the check, or of the `run` block. */
  key(...path: KeyPath): KeyPath {
    if (this.index === undefined) return ['run', ...path];
    const within = overrides(this.check!, this.variant, path) ? ['variants', this.variant!] : [];
    return ['checks', this.index, ...within, ...path];
  }

  error(path: KeyPath, message: string): InputError {
    return this.source.document.error(path, message);
  }

  at<T>(path: KeyPath, work: () => T): T {
    return this.source.document.at(path, work);
  }

  /** The path of a block, or of a name in it: the check's if it overrides the case's. */
  ownerOf(block: 'domain' | 'parameters' | 'options', name?: string): KeyPath {
    const own = this.check?.[block];
    const overridden = own && (name === undefined || Object.hasOwn(own, name));
    const path = name === undefined ? [block] : [block, name];
    return overridden ? this.key(...path) : path;
  }
}
