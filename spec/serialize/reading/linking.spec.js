import { expect } from 'chai';
import { defineFields } from 'declared-fields';
import { byId, defineDataClass, fromPlain } from 'declared-fields/serialize';
import fc from 'fast-check';
import { model } from '../../support/classes.js';
import { expectError, issuesOf } from '../../support/errors.js';
import { holds } from '../../support/property.js';

const Node = defineDataClass(class Node {}, { tagKey: 'kind' });
defineFields(Node, {
  id: { type: Number, id: true },
  links: { type: [byId(Node)] },
  children: { type: [Node] },
});
defineDataClass(class Open extends Node {}, { tag: 'open' });
const Frozen = defineDataClass(class Frozen extends Node {}, {
  tag: 'frozen',
  construct(values) {
    // Whatever it is given must be finished.
    for (const { links } of [...values.links, ...values.children]) expect(links).to.be.an('array');
    return Object.freeze(Object.assign(new Frozen(), values));
  },
});

describe('linking', () => {
  for (const kind of ['open', 'frozen']) {
    it(`follows a chain of 100,000 ${kind} objects`, () => {
      const plain = Array.from({ length: 100_000 }, (_, id) => ({
        kind,
        id,
        links: id < 99_999 ? [id + 1] : [],
        children: [],
      }));
      const nodes = fromPlain([Node], plain);
      expect(nodes.filter((node, id) => node.links[0] !== nodes[id + 1])).to.eql([]);
    });
  }

  it('links any graph, unless a constructed object can reach itself', () => {
    const node = fc.record({
      kind: fc.constantFrom('open', 'open', 'open', 'frozen'),
      links: fc.array(fc.nat(5), { maxLength: 2 }),
      holder: fc.nat(9),
    });
    const outcomes = new Set();
    const property = fc.property(fc.array(node, { minLength: 6, maxLength: 6 }), (drawn) => {
      const all = drawn.map(({ kind, links }, id) => ({ kind, id, links, children: [] }));
      const roots = all.filter(
        (each, id) => drawn[id].holder >= id || !all[drawn[id].holder].children.push(each),
      );
      const reachesItself = ({ id }) => {
        const next = (from) => [...all[from].links, ...all[from].children.map((child) => child.id)];
        const reached = new Set(next(id));
        for (const each of reached) next(each).forEach((other) => reached.add(other));
        return reached.has(id);
      };
      const stuck = all.filter((each) => each.kind === 'frozen' && reachesItself(each));
      outcomes.add(stuck.length > 0);
      if (stuck.length > 0) {
        expect(expectError(() => fromPlain([Node], roots), 'DECODE', 'cycle').issues).to.have.length(
          stuck.length,
        );
        return;
      }
      const built = fromPlain([Node], roots);
      for (const each of built) built.push(...each.children);
      built.sort((a, b) => a.id - b.id);
      expect(built.map(({ links }) => links.map((link) => built.indexOf(link)))).to.eql(
        all.map(({ links }) => links),
      );
    });
    holds(property, 3000);
    expect(outcomes.size).to.equal(2);
  });
});

describe('an unknown id in a list', () => {
  it('has the message of its each', () => {
    const Member = model(class Member {}, { id: { type: Number, id: true } });
    const Team = model(class Team {}, { members: { type: [byId(Member)], each: { message: 'Pick one' } } });
    expect(issuesOf(() => fromPlain(Team, { members: [5] }))).to.eql(['members.0: Pick one']);
  });
});
