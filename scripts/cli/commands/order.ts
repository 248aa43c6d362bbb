import { orderOfTables, type OrderOptions } from '../../../harness/checks/tables/order.js';
import { tableCommand } from '../table-command.js';

export default tableCommand<OrderOptions>('order', orderOfTables);
