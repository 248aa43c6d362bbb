/** The output folder of a simulation, written as the run goes so that a stop at any point leaves what there was. */
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { digestOf, experimentOf } from '../cases/experiment.js';
import type { RunPlan } from '../cases/plan.js';
import type { Setting } from '../cases/setting.js';
import { readCheckpoint, writeCheckpoint, type Position } from '../harness/checkpoint.js';
import { describe, picture, profile } from '../harness/evidence.js';
import { prepareFolder, writeAtomically, writing } from '../harness/files.js';
import type { Chart, Picture } from '../harness/results.generated.js';
import type { Recorder } from '../harness/simulation.js';
import { gridName, short } from '../harness/wording.js';
import { InputError } from '../numerics/input-error.js';
import type { Field } from '../numerics/mesh.js';
import type { Observation } from '../solvers/scheme.js';
import { HistoryFile, type HistoryMark } from './history-file.js';
import { picturePng } from './png.js';
import { runPage } from './run-page.js';
import { vtkFiles } from './vtk-files.js';
import { collection } from './vtk.js';

const SNAPSHOT = /^.+-\d{4,}(\.\d+)?\.(png|vti|vtu)$/;
const PIXELS = { file: 2048, page: 256 };
const SNAPSHOTS_ON_PAGE = 12;
const [HISTORY, CHECKPOINT] = ['history.csv', 'checkpoint.bin'];

/** What has been written, and what the page will show. It is stored in checkpoints, so its keys are a format. */
interface Output {
  /** Relative to the folder. */
  files: string[];
  snapshots: number;
  datasets: Parameters<typeof collection>[0];
  pictures: Picture[];
  /** For a domain with one axis, each field's profiles. */
  profiles: Chart[];
  history?: HistoryMark;
}

export class RunWriter implements Recorder {
  /** Where an earlier run left off, if this one continues it. */
  readonly from?: Position;
  private readonly output: Output = { files: [HISTORY], snapshots: 0, datasets: [], pictures: [], profiles: [] };
  private readonly history: HistoryFile;
  private readonly experiment: string;

  constructor(
    private readonly setting: Setting,
    private readonly plan: RunPlan,
    private readonly folder: string,
    resume = false,
  ) {
    prepareFolder(folder);
    const { data, file } = setting.source;
    this.experiment = digestOf(experimentOf(data, data.run!));
    const path = join(folder, CHECKPOINT);
    if (resume && existsSync(path)) {
      const saved = readCheckpoint<Output>(path);
      if (saved.experiment !== this.experiment) {
        throw new InputError(
          `${path}: it is from another case, or ${file} has changed since; run without --resume to start again`,
        );
      }
      [this.from, this.output] = [saved, saved.output];
    }
    this.history = new HistoryFile(join(folder, HISTORY), this.output.history);
  }

  get files(): readonly string[] {
    return this.output.files;
  }

  private write(name: string, content: string | Uint8Array): void {
    writeAtomically(join(this.folder, name), content);
    if (!this.files.includes(name)) this.output.files.push(name);
  }

  row(step: number, time: number, observation: Observation): void {
    // That of an earlier run goes with the history that is about to be replaced.
    if (!step) writing(this.folder, () => rmSync(join(this.folder, CHECKPOINT), { force: true }));
    this.history.add(time, observation);
  }

  checkpoint(position: Position): void {
    const output = { ...this.output, history: this.history.mark() };
    writeCheckpoint(join(this.folder, CHECKPOINT), { ...position, experiment: this.experiment, output });
  }

  /** Snapshots of an earlier run in this folder would join this one's series. */
  private clearSnapshots(names: string[]): void {
    const ours = (file: string): boolean => SNAPSHOT.test(file) && names.includes(file.slice(0, file.lastIndexOf('-')));
    writing(this.folder, () =>
      readdirSync(this.folder)
        .filter(ours)
        .forEach((file) => rmSync(join(this.folder, file))),
    );
  }

  private show(name: string, field: Field, time: number): void {
    const { domain } = this.setting;
    if (domain.length > 1) {
      this.output.pictures.push(picture(`${name}, t = ${short(time, 6)}`, field, domain, PIXELS.page));
      return;
    }
    const { profiles } = this.output;
    if (!profiles.some(({ title }) => title === name))
      profiles.push({ title: name, xLabel: 'x', yLabel: name, series: [] });
    profiles.find(({ title }) => title === name)!.series.push(profile(`t = ${short(time, 6)}`, field, domain));
  }

  snapshot(step: number, time: number, fields: Record<string, Field>): void {
    const { domain } = this.setting;
    const { cells, steps } = this.plan.resolution;
    const stem = (name: string): string => name.replace(/[^\p{L}\d_]/gu, '_');
    const count = this.output.snapshots++;
    if (!count) this.clearSnapshots(['fields', ...Object.keys(fields).map(stem)]);
    const number = String(count).padStart(4, '0');
    for (const [name, field] of Object.entries(fields)) {
      this.write(`${stem(name)}-${number}.png`, picturePng(picture(name, field, domain, PIXELS.file)));
      if (step === steps || count % Math.ceil(this.plan.snapshots / SNAPSHOTS_ON_PAGE) === 0)
        this.show(name, field, time);
    }
    vtkFiles(fields, domain, cells, time).forEach(([extension, content], part) => {
      const file = `fields-${number}${part ? `.${part}` : ''}.${extension}`;
      this.write(file, content);
      this.output.datasets.push({ time, part, file });
    });
    this.write('fields.pvd', collection(this.output.datasets));
  }

  /** Writes index.html and returns its path. */
  finish(outcome: string, failed: boolean, command: string): string {
    const { cells, dt, steps } = this.plan.resolution;
    const page = runPage({
      setup: describe(this.setting, { cells: gridName(cells), dt: short(dt, 6), end: short(dt * steps, 6) }),
      command,
      outcome,
      failed,
      charts: [...this.output.profiles, ...this.history.charts()],
      pictures: this.output.pictures,
      files: [...this.files],
    });
    this.write('index.html', page);
    return join(this.folder, 'index.html');
  }
}
