import { ofEachTable } from '../../../harness/checks/tables/each-table.js';
import { energyOfTable } from '../../../harness/checks/tables/energy.js';
import { joinedInTime, type TraceOptions } from '../../../harness/checks/tables/trace.js';
import { tableCommand } from '../table-command.js';

export default tableCommand('energy', (tables, options: TraceOptions) =>
  ofEachTable(joinedInTime(tables), (table) => energyOfTable(table, options)),
);
