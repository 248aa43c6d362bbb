/** Takes off what loggers, terminals, Markdown and LaTeX put around a table. Every line keeps its number. */

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺';
const GREEK: Record<string, string> = { Delta: 'Δ', delta: 'δ', tau: 'τ', pi: 'π', infty: '∞', times: '×', cdot: '×' };

/** A prompt or a quotation, deal.II's log, an MPI rank, or a time stamp and a level. */
const PREFIX =
  /^(\s*(#>|>+) ?|DEAL(:[^:\s]+)*::|\[\d+(,\d+)?\](<\w+>:| (?=.*\S))|(\[?\d{4}-\d\d-\d\d[ T][\d:.,]+Z?\]?[ -]*)?(\[ ?(INFO|info|DEBUG|debug)\] ?|\[ Info: |(INFO|DEBUG)(:[\w.]+:|:| -)? ?))/;
/** Most lines of a long table are no more than this. */
const PLAIN = /^[\d\s.,;eE+-]*$/;
/** Fixed formats leave no blank before a minus sign that fills the field. */
const GLUED = /(?<=\.\d+(?:[eEdD][-+]?\d+)?)(?=-\d*\.\d)/g;

const GROUP = /\|\s+-?\d+\.\d+(e[-+]?\d+)?\s+-?\d+\.\d/i;

function withoutLatex(line: string): string {
  return line
    .replace(/\\\\(?![\w?.]).*$|^\s*%.*$|(?<=\s)%[^,;\t]*$/, '')
    .replace(/\\(begin|end)\b.*|\\(hline|toprule|midrule|bottomrule|centering)\b/g, '')
    .replace(/\\(cline|cmidrule|label|[hv]?phantom|[hv]space|rowcolor|cellcolor|noalign)(\(\w*\))?\{[^}]*\}/g, '')
    .replace(/\\multirow(\[\w\])?\{[^}]*\}\{[^}]*\}/g, '')
    .replace(/\\multicolumn\{(\d{1,2})\}\{(?:[^{}]|\{[^}]*\})*\}([^&]*)/g, (_, span, cell) =>
      Array(Number(span)).fill(cell).join('&'),
    )
    .replace(/\\[dt]?frac\s*(\{[^{}]*\}|\d)\s*(\{[^{}]*\}|\d)/g, '$1/$2')
    .replace(/\\(Delta|delta|tau|pi|infty|times|cdot)(?![a-z]) ?/g, (_, name) => GREEK[name])
    .replace(/\\\||\\[lr]?Vert/g, '‖')
    .replace(
      /\\(text\w*|math\w*|num|bm|boldsymbol|emph|caption|left|right|bf|it|rm|quad)(?![a-z])|\\[,;!()]|[${}]/g,
      '',
    )
    .replace(/\\|~/g, (mark) => (mark === '~' ? ' ' : ''));
}

/** 1.6 × 10^-2, 1.6·10⁻², 1.6*^-2, 1.6(-2) and 1.6 E-2 all become 1.6e-2. */
function withPlainExponents(line: string): string {
  return line
    .replace(/−|(?<=[eE^])–/g, '-')
    .replace(
      /(?<=\d)[⁰¹²³⁴-⁹⁻⁺]+/g,
      (power) => `^${[...power].map((mark) => '0123456789-+'[SUPERSCRIPTS.indexOf(mark)]).join('')}`,
    )
    .replace(/(?<=\d) *(?:[×x*·⋅] *10 *(?:\^|\*\*)|\*\^) *(?:\(([-+]?\d+)\)|([-+]?\d+))/g, 'e$1$2')
    .replace(/(?<=\.\d+)(?: ?\(([-+]\d{1,2})\)| [eE]([-+]\d+)\b)/g, 'e$1$2')
    .replace(/(?<=\d) *× *(?=\d)|(?<=\d) x (?=\d)/g, 'x');
}

function plainLine(line: string): string {
  if (PLAIN.test(line)) return line.includes('-') ? line.replace(GLUED, ' ') : line;
  // eslint-disable-next-line no-control-regex -- the colours of a terminal
  const bare = line.replace(/\x1b\[[\d;]*m/g, '').replace(PREFIX, '');
  // The members of a JSON object or a Python dictionary are read as a log.
  const unquoted = /["']\s*:/.test(bare) ? bare.replace(/["'{}[\]]/g, '') : bare;
  const text = (/\\|\$.*\$/.test(unquoted) ? withoutLatex(unquoted) : unquoted)
    .replace(/[│┃║┆]/g, '|')
    .replace(/[\u2500-\u257f]/g, '-')
    .replace(/\*\*(?=[^\s*])([^*|]+)\*\*|`/g, '$1')
    .replace(/(?<=\S.*)# ?(?=(of )?(cells|dofs?|elem|nodes|points|steps|tri|vert|unknowns))/gi, 'n_')
    .replace(/np\.(float|int)\d+\(([^)]*)\)/g, '$2');
  // The rows of a printed array, list or tuple.
  const row = /^\s*(?:array)?[[(]+([-+\d\s.,;eEnaif]+)[\])]+,?\s*$/.exec(text)?.[1];
  return withPlainExponents(row ?? text).replace(GLUED, ' ');
}

/** A row of a LaTeX table runs on to its \\, and is joined on its first line. */
function joinRows(lines: string[]): void {
  let open = -1;
  lines.forEach((line, k) => {
    if (/\\(begin|end)\{/.test(line)) open = -1;
    else if (!line.trimStart().startsWith('%')) {
      if (open >= 0) [lines[open], lines[k]] = [`${lines[open]} ${line}`, ''];
      else if (/&|\\multi/.test(line)) open = k;
      if (line.includes('\\\\')) open = -1;
    }
  });
}

/** MATLAB prints the name of a matrix, and a factor common to its entries, above it. */
function applyFactors(lines: string[]): void {
  let exponent = '';
  lines.forEach((line, k) => {
    const factor = /^\s*(?:1\.0(e[-+]\d+) \*|\w+ =)\s*$/.exec(line);
    if (factor) [exponent, lines[k]] = [factor[1] ?? '', ''];
    else if (exponent && PLAIN.test(line)) lines[k] = line.replace(/\S+/g, `$&${exponent}`);
    else exponent = '';
  });
}

export function withoutMarkup(lines: string[]): string[] {
  if (lines.some((line) => line.includes('\\begin{tabular'))) joinRows(lines);
  applyFactors(lines);
  // A table that is commented out as a whole, as knitr prints one.
  const isCommented = lines.every((line) => /^\s*(#|$)/.test(line));
  const plain = lines.map((line) => plainLine(isCommented ? line.replace(/^\s*#+>?/, '') : line));
  // Bars that part groups of columns, and not each from the next, are as good as blanks.
  const areGroups = plain.some((line) => line.includes('|') && GROUP.test(line));
  return areGroups ? plain.map((line) => line.replace(/(?<!\S)\|+(?!\S)/g, (bars) => ' '.repeat(bars.length))) : plain;
}
