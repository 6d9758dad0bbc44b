import { expect } from 'chai';
import { defineFields, defineItems, Enum, ItemMap } from 'declared-fields';
import { toPlain } from 'declared-fields/serialize';
import { computed, reactive, readonly, ref, watch } from 'vue';
import { expectError } from '../support/errors.js';

class Status extends Enum {}
defineItems(Status, Object.entries({ OPEN: new Status(), DONE: new Status() }));
const Task = defineFields(class Task {}, { id: { id: true }, status: { type: Status } });
const task = (id) => Object.assign(new Task(), { id, status: Status.OPEN });

describe('inside Vue', () => {
  it('a constant is the same constant', () => {
    const state = reactive(task(1));
    for (const status of [state.status, ref(Status.OPEN).value, readonly([Status.OPEN])[0]])
      expect(status).to.equal(Status.OPEN);
    const name = computed(() => state.status.name);
    expect(name.value).to.equal('OPEN');
    state.status = state.status.next();
    expect([name.value, toPlain(state)]).to.eql(['DONE', { id: 1, status: 'DONE' }]);
  });

  it('every way to read an ItemMap follows every way to change it', () => {
    const { tasks } = reactive({ tasks: new ItemMap(Task, [task(1)]) });
    const readers = [
      () => tasks.size,
      () => tasks.has(2),
      () => tasks.get(2)?.status.name,
      () => [...tasks.keys()].join(),
      () => Array.from(tasks.values(), ({ status }) => status.name).join(),
    ].map((read) => computed(read));
    const seen = () => readers.map(({ value }) => value);
    expect(seen()).to.eql([1, false, undefined, '1', 'OPEN']);
    tasks.add(task(2));
    expect(seen()).to.eql([2, true, 'OPEN', '1,2', 'OPEN,OPEN']);
    tasks.update(2, { status: Status.DONE });
    expect(seen()).to.eql([2, true, 'DONE', '1,2', 'OPEN,DONE']);
    tasks.update(1, { id: 3 });
    expect(seen()).to.eql([2, true, 'DONE', '2,3', 'DONE,OPEN']);
    expectError(() => tasks.update(3, { id: 2, status: Status.DONE }), 'DUPLICATE');
    tasks.delete(2);
    expect(seen()).to.eql([1, false, undefined, '3', 'OPEN']);
  });

  it('a deep watcher sees a change to an item of an ItemMap', () => {
    const tasks = reactive(new ItemMap(Task, [task(1)]));
    let calls = 0;
    watch(tasks, () => calls++, { flush: 'sync' });
    tasks.get(1).status = Status.DONE;
    expect(calls).to.equal(1);
  });

  it('a loop that gives each item a new key visits each once', () => {
    const tasks = reactive(new ItemMap(Task, [task(1), task(2)]));
    for (const [id] of tasks) {
      expect(id).to.be.below(10);
      tasks.update(id, { id: id + 10 });
    }
    expect([...tasks.keys()]).to.eql([11, 12]);
  });
});
