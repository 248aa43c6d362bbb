import { conservedOfTable } from '../../../harness/checks/tables/conserved.js';
import { ofEachTable } from '../../../harness/checks/tables/each-table.js';
import { joinedInTime, type TraceOptions } from '../../../harness/checks/tables/trace.js';
import { tableCommand } from '../table-command.js';

export default tableCommand('conserved', (tables, options: TraceOptions) =>
  ofEachTable(joinedInTime(tables), (table) => conservedOfTable(table, options)),
);
