import { ofEachTable } from '../../harness/tables/each-table.js';
import { energyOfTable } from '../../harness/tables/energy.js';
import { joinedInTime, type TraceOptions } from '../../harness/tables/trace.js';
import { tableCommand } from '../table-command.js';

export default tableCommand('energy', (tables, options: TraceOptions) =>
  ofEachTable(joinedInTime(tables), (table) => energyOfTable(table, options)),
);
