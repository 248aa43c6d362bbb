/** From the names in a case to identifiers that are legal and distinct in another language. */

export interface Lexicon {
  /** Keywords, and the names that the generated code itself needs. */
  reserved: RegExp;
  /** Letters beyond ASCII may stay. */
  unicode?: boolean;
  ignoresCase?: boolean;
  /** There are no underscores: `source_u` becomes `sourceU`, and a second one `sourceU2`. */
  camelCase?: boolean;
}

/** Fortran and MATLAB allow 63 characters; the rest is room for telling names apart. */
const MAX_LENGTH = 56;
const GREEK = `alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma sigma tau
  upsilon phi chi psi omega`.split(/\s+/);

/** Matches exactly the words of a list, each of which may be a pattern. */
export const wordsOf = (list: string): RegExp => new RegExp(`^(${list.trim().split(/\s+/).join('|')})$`);

function spelledOut(letter: string): string {
  const lower = letter.toLowerCase();
  const greek = GREEK[lower.codePointAt(0)! - 'α'.codePointAt(0)!];
  if (!greek) return `u${letter.codePointAt(0)!.toString(16)}`;
  return lower === letter ? greek : greek[0].toUpperCase() + greek.slice(1);
}

const joined = (stem: string): string => stem.replace(/_+(.?)/g, (_, letter: string) => letter.toUpperCase());
const suffixOf = (attempt: number): string => (attempt ? `_${attempt > 1 ? attempt : ''}` : '');

export class Identifiers {
  private readonly taken = new Set<string>();

  constructor(private readonly lexicon: Lexicon) {}

  /** The nearest free identifier: `lambda` becomes `lambda_` in Python, and a second `c` becomes `C_` in Fortran. */
  claim(name: string): string {
    const { reserved, unicode, ignoresCase, camelCase } = this.lexicon;
    const foreign = unicode ? /[^\p{L}\d_]/gu : /\W/gu;
    const stem = [...name.normalize('NFKC').replace(foreign, spelledOut)].slice(0, MAX_LENGTH).join('');
    for (let attempt = 0; ; attempt++) {
      const identifier = camelCase ? joined(stem) + (attempt ? attempt + 1 : '') : stem + suffixOf(attempt);
      const key = ignoresCase ? identifier.toLowerCase() : identifier;
      if (this.taken.has(key) || reserved.test(key)) continue;
      this.taken.add(key);
      return identifier;
    }
  }
}
