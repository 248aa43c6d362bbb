/** What columns are usually called. The patterns for steps, counts and the like are matched against keys. */

/** A name without its case, unit and punctuation: "Time step [s]" is timestep. */
export function keyOf({ name }: { name: string }): string {
  return name
    .replace(/(?<=\S)\s*[[(](?!\s*[lh]_?\^?(\d|inf|∞))[^\])]*[\])]$/i, '')
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\\?delta|δ|∆/g, 'd')
    .replace(/∞|infty|infinity/g, 'inf')
    .replace(/[^\p{L}\d]/gu, '');
}

/** Columns of local orders, which are blank in the first row. */
export const ORDER_NAME = /(?<![a-z])(order(?!.?param)|rate|eoc|slope|ratio|(ord|roc|ooc|cr|red|conv)(?![a-z]))|^p$/i;

/** The label of a row that sums the others up. */
export const SUMMARY =
  /^\W*(totals?|sum|mean|average|avg|median|min|max|(\w+\.? )?(order|rate|slope)s?|eoc|fit|expected|theor\w+|extrapol\w+|richardson|exact|ref(erence)?)\b/i;

export const SPACING =
  /^(h(max|min|avg|mean|[xyzk])?|(max|min)h|d[xyz]|(max|min)?(mesh|grid|cell|element)(size|width|length|diameter)h?|.*spacing.?)$/;
export const STEP = /^(dt|tau|τ|timestep(size)?(dt)?|stepsize[hk]?)$/;
export const COUNT =
  /^(n[xyzt]?|ne|nel|1h|1d[xt]|(n|nb|num|no|number|total)?(of)?(grid|mesh|time|active)?(cells|elements|elems?|triangles|dofs?|degreesoffreedom|nodes|vertices|points|pts|steps|unknowns|subdivisions|divisions|intervals)|(cell|element|node)count)$/;
/** A size or a count, as the values show. */
export const EITHER = /^(step|k|m|size|res|resolution|mesh|grid)$/;
export const INDEX = /^(level|lvl|lev|ref|refs|refinements?|refinementlevel|cycle|index|run|i|id|unnamed0)$/;
const ERROR =
  /err|^(e|rmse?|mae|max)$|norm(?!ali[sz]ed.*spacing)|^e?(l[12]|linf|lmax|h1|inf)|(l[12]|linf|h1|h1semi|hdiv|hcurl)$/;
/** ‖u - u_h‖, or e_u. */
const NORM = /‖|\|.+\||^e_/i;
export const namesError = ({ name }: { name: string }): boolean => ERROR.test(keyOf({ name })) || NORM.test(name);
const SERIES = /^(t|times?|iter(ations?)?)$|energ|mass/;

/** Whether a column could be called this: a line of such words is a header, and not a remark. */
export function isUsual(name: string): boolean {
  const key = keyOf({ name });
  return (
    ORDER_NAME.test(name) ||
    NORM.test(name) ||
    [SPACING, STEP, COUNT, EITHER, INDEX, ERROR, SERIES].some((usual) => usual.test(key))
  );
}
