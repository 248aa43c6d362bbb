import { ofEachTable } from '../../harness/tables/each-table.js';
import { gciOfTable } from '../../harness/tables/gci.js';
import type { RefinementOptions } from '../../harness/tables/refinement.js';
import { tableCommand } from '../table-command.js';

export default tableCommand('gci', (tables, options: RefinementOptions) =>
  ofEachTable(tables, (table) => gciOfTable(table, options)),
);
