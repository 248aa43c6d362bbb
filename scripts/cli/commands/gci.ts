import { ofEachTable } from '../../../harness/checks/tables/each-table.js';
import { gciOfTable } from '../../../harness/checks/tables/gci.js';
import type { RefinementOptions } from '../../../harness/checks/tables/refinement.js';
import { tableCommand } from '../table-command.js';

export default tableCommand('gci', (tables, options: RefinementOptions) =>
  ofEachTable(tables, (table) => gciOfTable(table, options)),
);
