import { orderOfTables } from '../../../harness/checks/tables/order.js';
import { tableCommand } from '../table-command.js';

export default tableCommand('order', orderOfTables);
