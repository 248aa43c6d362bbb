/** One helping thread of a Team. */
import { receiveMessageOnPort, workerData, type MessagePort } from 'node:worker_threads';
import { link, type Code, type Routine } from './routine.js';
import { awaitChange, LIMIT, takePieces } from './team-protocol.js';

const { memory, control, port, thread } = workerData as {
  memory: WebAssembly.Memory;
  control: Int32Array;
  port: MessagePort;
  thread: number;
};
const routines: Routine[] = [];

function routine(number: number): Routine {
  while (routines.length <= number) {
    const { code, name } = receiveMessageOnPort(port)!.message as { code: Code; name: string };
    routines.push(link(code, name, memory));
  }
  return routines[number];
}

for (;;) awaitChange(control, LIMIT, takePieces(control, thread, routine));
