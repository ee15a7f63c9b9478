// Hubot's brain with the staff in it, on a thread of its own so that collecting its garbage counts against nobody else.
import { EventEmitter } from 'node:events';
import { parentPort, workerData } from 'node:worker_threads';
import { Brain } from 'hubot';
import { staff } from '../support/staff.js';

const brain = new Brain(new EventEmitter());
for (const person of staff(workerData.size)) brain.userForId(`U${person.number}`, person);
parentPort.on('message', (name) => {
  const began = performance.now();
  const found = brain.usersForFuzzyName(name);
  parentPort.postMessage({ took: performance.now() - began, names: found.map((user) => user.name) });
});
parentPort.postMessage('ready');
