/** How calculus and common functions are written elsewhere, so that a message can say how they are written here. */

const FUNCTIONS: [RegExp, string][] = [
  [/^(laplac(e|ian)|nabla2|del2|delta|δ|∇2)$/, 'lap'],
  [/^(gradient|nabla|del|∇)$/, 'grad'],
  [/^divergence$/, 'div'],
  [/^(ddt|d_?dt|d_t|partial_t)$/, 'dt'],
  [/^inner$/, 'dot'],
  [/^fabs$/, 'abs'],
  [/^power$/, 'pow'],
  [/^arc(sinh?|cosh?|tan[h2]?)$/, 'a$1'],
];

/** The end of the message on an unknown function, if it is known by another name. */
export function otherFunction(name: string): string | undefined {
  const typed = name.toLowerCase();
  if (/^(if|ifelse|where|conditional)$/.test(typed)) return '; write condition ? a : b';
  if (/^(d|derivative|partial)$/.test(typed)) return '; write dt(u) or dx(u)';
  const [sign, own] = FUNCTIONS.find(([pattern]) => pattern.test(typed)) ?? [];
  return sign && `; write ${typed.replace(sign, own!)}`;
}

/** Likewise for an unknown name that stands for a derivative of a known one: u_t, u_xx, dudt, or the du of du/dt. */
export function otherDerivative(name: string, known: readonly string[]): string | undefined {
  const along = (variables: string, of: string): string => [...variables].reduce((inner, v) => `d${v}(${inner})`, of);
  for (const of of known.filter((other) => !/^[xyzt]$/.test(other) && name.includes(other))) {
    const form = name.replace(new RegExp(`^([d∂]2?|Δ|lap_?)?${of.replace(/[^\p{L}\d_]/gu, '.')}`, 'u'), '$1@');
    const [, variables] = /^@_([xyzt]{1,4})$/.exec(form) ?? /^d@_?d([xyzt])$/.exec(form) ?? [];
    if (variables) return `; write ${along(variables, of)}`;
    if (/^[d∂]@$/.test(form)) return `; for a derivative write dt(${of}) or dx(${of})`;
    if (/^[d∂]2@$/.test(form)) return `; for a second derivative write dx(dx(${of})) or lap(${of})`;
    if (/^(Δ|lap_?)@$/.test(form)) return `; write lap(${of})`;
  }
  return undefined;
}
