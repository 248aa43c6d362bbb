import { orderOfTables } from '../../harness/tables/order.js';
import { tableCommand } from '../table-command.js';

export default tableCommand('order', orderOfTables);
