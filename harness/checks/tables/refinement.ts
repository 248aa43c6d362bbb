/** The levels of a study, from a column of step sizes or counts, or from a ratio. */
import { COUNT, INDEX, keyOf, SPACING, STEP } from '../../../formats/table/names.js';
import { emptyColumn, type Column, type NumberTable } from '../../../formats/table/read.js';
import { InputError } from '../../../numerics/input-error.js';
import { fitLine } from '../../../numerics/regression.js';
import type { Finding } from '../finding.js';
import { labelOf, ofStudy, type ColumnChoice } from './columns.js';
import { ALONG_ONE_AXIS } from './refined-column.js';
import { Remarks } from './remarks.js';
import { rowsOf } from './rows.js';
import { studiesOf } from './studies.js';

export interface RefinementOptions extends ColumnChoice {
  /** A count N stands for the step N^(-1/dimension). */
  dimension?: number;
  /** Each level is this much finer than the one before: the next row, or the next number in the column `x`. */
  ratio?: number;
}

export interface Refinement {
  /** What the steps are called. */
  variable: string;
  /** Coarsest first. */
  levels: { step: number; value: number; line: number }[];
  /** The counts were taken to be along one axis, but grow as the totals of a mesh of this dimension would. */
  likelyDimension?: number;
}

/** Without a telling name, whole numbers are counts if the errors fall as they grow, or else if none is small. */
function holdsCounts(x: Column, points: { x: number; y: number }[], areErrors: boolean): boolean {
  const key = keyOf(x);
  if (x.role === 'grids' || COUNT.test(key)) return true;
  if (SPACING.test(key) || STEP.test(key) || !points.every((point) => Number.isInteger(point.x))) return false;
  if (!areErrors) return points.every((point) => point.x > 4);
  const usable = points.filter(({ y }) => y && Number.isFinite(y));
  const { slope } = fitLine(
    usable.map((point) => Math.log(point.x)),
    usable.map(({ y }) => Math.log(Math.abs(y))),
  );
  return slope < 0;
}

type Point = { x: number; y: number; line: number };

function byCounts(x: Column, label: string, points: Point[], given: number | undefined, remarks: Remarks): Refinement {
  const key = keyOf(x);
  const dimension = x.role === 'grids' ? 1 : (given ?? 1);
  const variable = dimension === 1 ? `1/${label}` : `${label}^(-1/${dimension})`;
  const assumesOneAxis = !given && x.role !== 'grids' && !ALONG_ONE_AXIS.test(key);
  const advice = assumesOneAxis ? ' If it is the total of a 2D or 3D mesh, give --dimension.' : '';
  const what = x.role === 'grids' ? 'the cells along one axis' : 'a count';
  const isSure = x.role === 'grids' || COUNT.test(key);
  remarks[isSure && (!assumesOneAxis || key === 'n') ? 'note' : 'caveat'](
    `"${label}" was read as ${what}, so the step is ${variable}.${advice}`,
  );
  const growth = points.length > 1 ? points.at(-1)!.x / points.at(-2)!.x : NaN;
  return {
    variable,
    levels: points.map(({ x: count, y: value, line }) => ({ step: count ** (-1 / dimension), value, line })),
    likelyDimension: [2, 3].find((d) => assumesOneAxis && key !== 'n' && isSure && Math.abs(growth / 2 ** d - 1) < 0.2),
  };
}

export function refinementOf(
  table: NumberTable,
  [refined, y]: [Column | undefined, Column],
  { dimension, ratio, areErrors }: RefinementOptions & { areErrors: boolean },
  remarks: Remarks,
): Refinement {
  const fault = (line: number, cause: string): InputError => new InputError(`${table.file}:${line}: ${cause}`);
  const x = refined ?? { ...emptyColumn('row', 0), values: Float64Array.from(table.lines.keys()) };
  const rows = rowsOf(table, x, y, remarks);
  if (!areErrors && !ratio && x.values[rows[0]] === 0) {
    remarks.caveat(`Line ${table.lines[rows.shift()!]}, at a step of 0, is no run and was left out.`);
  }
  const points = rows.map((row) => ({
    x: x.values[row],
    y: y.values[row],
    line: table.lines[row],
  }));
  const label = labelOf(table, x);
  if (!ratio && INDEX.test(keyOf(x))) {
    throw new InputError(
      `${table.file}: "${label}" numbers the runs; --x needs their sizes, or give the --ratio between levels`,
    );
  }
  points.forEach((point, k) => {
    if (!ratio && point.x <= 0) throw fault(point.line, `"${label}" must be positive, not ${point.x}`);
    if (ratio && !Number.isInteger(point.x))
      throw fault(point.line, `with --ratio, "${label}" must number the levels, and it is ${point.x}`);
    if (!ratio && COUNT.test(keyOf(x)) && x.role !== 'grids' && !/^1/.test(keyOf(x)) && !Number.isInteger(point.x)) {
      throw fault(
        point.line,
        `"${label}" is ${point.x}, which is no count; if the mark groups thousands, leave it out`,
      );
    }
    if (point.x !== points[k - 1]?.x) return;
    throw fault(
      point.line,
      `"${label}" is ${point.x} here and on line ${points[k - 1].line}; keep one study in a file`,
    );
  });
  const isCount = !ratio && holdsCounts(x, points, areErrors);
  const finerWhenLarger = ratio ? ratio > 1 : isCount;
  const finest = points.at(finerWhenLarger ? -1 : 0)?.x ?? NaN;
  const lost = [...y.gaps].find(
    (row) => table.lines[row] !== table.cut && (finerWhenLarger ? x.values[row] > finest : x.values[row] < finest),
  );
  // A study against its own finest level has no error there, which its author must say by removing the row.
  if (lost !== undefined) {
    remarks.doubt(
      `The finer level on line ${table.lines[lost]} has no value, though coarser ones converge: repeat that run, or remove its row.`,
    );
  }
  if (isCount) return byCounts(x, label, points, dimension, remarks);
  if (![SPACING, STEP].some((usual) => usual.test(keyOf(x))) && !ratio && table.hasHeader)
    remarks.caveat(`"${label}" was read as the step size.`);
  const stepOf = (value: number): number => (ratio ? ratio ** (points[0].x - value) : value);
  const levels = points.map(({ x: value, y, line }) => ({ step: stepOf(value), value: y, line }));
  return { variable: ratio ? 'relative step' : label, levels: levels.sort((a, b) => b.step - a.step) };
}

/** One finding for each study in the table and each of the columns `results`, unless `judge` passes it over. */
export function judgeStudies(
  table: NumberTable,
  x: Column | undefined,
  results: readonly Column[],
  judge: (study: NumberTable, columns: [Column | undefined, Column], remarks: Remarks) => Finding | undefined,
): Finding[] {
  const studies = studiesOf(table, x, results);
  return studies.flatMap((study) =>
    results.flatMap((y) => {
      const own = (column: Column): Column => study.columns[table.columns.indexOf(column)];
      const remarks = new Remarks();
      const title = study.breaks?.find((one) => one.title)?.title;
      if (title) remarks.caveat(`The rows before and after "${title}" were read as one study.`);
      const finding = judge(study, [x && own(x), own(y)], remarks);
      return finding ? [ofStudy(remarks.onto(finding), study, studies)] : [];
    }),
  );
}
