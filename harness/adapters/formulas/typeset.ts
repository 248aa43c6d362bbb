/** The formulas of a scheme in LaTeX. */
import { syntaxOf, type Formula } from '../../../manufactured/names.js';
import { parseEquation } from '../../../numerics/expression/syntax.js';
import { nameToTex, toTex } from '../../../numerics/expression/tex.js';
import type { Formulas } from '../../planning/case.generated.js';
import type { KeyPath, Locate } from '../../planning/document.js';

export function typeset(spec: Formulas, at: Locate): string[] {
  const equations = (key: 'step' | 'start', label = ''): string[] =>
    (spec[key] ?? []).map((text, k) => label + at([key, k], () => parseEquation(text).map(toTex).join(' = ')));
  const line = (left: string, path: KeyPath, text?: Formula): string[] =>
    text === undefined ? [] : [`${left} = ${at(path, () => toTex(syntaxOf(text)))}`];
  const named = (key: 'let' | 'auxiliary' | 'walls', left: (name: string) => string): string[] =>
    Object.entries(spec[key] ?? {}).flatMap(([name, text]) => line(left(nameToTex(name)), [key, name], text));
  const energy = spec.modified_energy ? '\\tilde{E}' : 'E';
  return [
    ...equations('step'),
    ...named('let', (name) => name),
    ...named('auxiliary', (name) => `${name}^{0}`),
    ...equations('start', '\\text{to start:}\\quad '),
    ...named('walls', (name) => `\\text{on Dirichlet walls:}\\quad ${name}`),
    ...line(`${energy}^{n}`, ['modified_energy'], spec.modified_energy),
    ...line(`\\text{claimed:}\\quad ${energy}^{n} - ${energy}^{n+1}`, ['dissipation'], spec.dissipation),
  ];
}
