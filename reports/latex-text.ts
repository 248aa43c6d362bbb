/** Users' text for pdflatex with no package, which stops at most characters beyond ASCII. */

const pairsOf = (characters: string, commands: string): [string, string][] =>
  commands.split(/\s+/).map((command, k) => [[...characters][k], command]);

const MATH = new Map([
  ...pairsOf(
    'αβγδεζηθικλμµνξοπρςστυφχψωϵϑϕϱ',
    String.raw`\alpha \beta \gamma \delta \varepsilon \zeta \eta \theta \iota \kappa \lambda \mu \mu \nu \xi o \pi \rho
      \varsigma \sigma \tau \upsilon \varphi \chi \psi \omega \epsilon \vartheta \phi \varrho`,
  ),
  ...pairsOf('ΓΔ∆ΘΛΞΠΣΥΦΨΩ', String.raw`\Gamma \Delta \Delta \Theta \Lambda \Xi \Pi \Sigma \Upsilon \Phi \Psi \Omega`),
  ...pairsOf(
    '∞∇∂‖±×·−≤≥≈≠→√∫ℓ°′',
    String.raw`\infty \nabla \partial \| \pm \times \cdot - \le \ge \approx \ne \to \surd \int \ell {}^\circ {}'`,
  ),
  ...[...'⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿ'].map((raised, k): [string, string] => [raised, `{}^{${'0123456789+-n'[k]}}`]),
  ...[...'₀₁₂₃₄₅₆₇₈₉ₕₜₓ'].map((lowered, k): [string, string] => [lowered, `{}_{${'0123456789htx'[k]}}`]),
]);
const TEXT = new Map([
  ...pairsOf('ΑΒΕΖΗΙΚΜΝΟΡΤΧ', 'A B E Z H I K M N O P T X'),
  ...pairsOf('ßøØłŁæÆ–—‘’“”…', "{\\ss} {\\o} {\\O} {\\l} {\\L} {\\ae} {\\AE} -- --- ` ' `` '' {\\ldots}"),
]);
/** The letters of TeX's commands, by combining mark. */
const ACCENTS = new Map(
  pairsOf('\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327', '` \' ^ ~ = u . " r H v c'),
);

function spelled(character: string): string {
  if (MATH.has(character)) return `\\ensuremath{${MATH.get(character)}}`;
  if (TEXT.has(character)) return TEXT.get(character)!;
  const [base, mark, more] = character.normalize('NFKD');
  if (base !== character && !mark) return toLatex(base);
  if (ACCENTS.has(mark) && !more) return /[a-z]/i.test(base) ? `\\${ACCENTS.get(mark)}{${base}}` : toLatex(base);
  return `(U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')})`;
}

/** A character that has no spelling is given by its number. */
export function toLatex(text: string): string {
  return text
    .normalize('NFC')
    .replace(/[\\{}$&#%_^~<>|[\]*"]|[^ -~]/gu, (c) => (c <= '~' ? `{\\ttfamily\\char${c.charCodeAt(0)}}` : spelled(c)));
}
