import { expect } from 'chai';
import { defineFields, diff, equals } from 'declared-fields';

const Team = defineFields(class Team {}, { name: {}, captain: {}, members: {} });
const Member = defineFields(class Member {}, { name: {}, team: {}, next: {}, near: {} });
const inOrder = (list) => list;
const reversed = (list) => list.toReversed();
const pathsOf = (a, b) => diff(a, b).map(({ path }) => path);

function team(name, names, order, hold = (members) => new Set(members)) {
  const result = Object.assign(new Team(), { name });
  const members = names.map((each) => Object.assign(new Member(), { name: each, team: result }));
  return Object.assign(result, { members: hold(order(members)) });
}

describe('diff of objects that point back', () => {
  const holders = {
    Set: (members) => new Set(members),
    'keys of a Map': (members) => new Map(members.map((member) => [member, 1])),
    'values of a Map': (members) => new Map(members.map((member) => [member.name, member])),
    'Set in an array': (members) => [new Set(members)],
  };
  for (const [name, hold] of Object.entries(holders)) {
    it(`reports the name alone, whatever the order of the ${name}`, () => {
      const before = team('Reds', ['Ada', 'Bob', 'Cy'], inOrder, hold);
      expect(pathsOf(before, team('Blues', ['Ada', 'Bob', 'Cy'], reversed, hold))).to.eql(['name']);
      expect(pathsOf(before, team('Blues', ['Ada', 'Bob', 'Di'], reversed, hold))).to.eql([
        'name',
        'members',
      ]);
    });
  }

  /** Its members differ only in what they hold. */
  const deepTeam = (name, names, order) => {
    const result = team(name, names, order);
    for (const member of result.members) member.name = [member.name];
    return result;
  };

  it('does so where the members look alike, at the top and further down', () => {
    for (const [wrap, prefix] of [
      [inOrder, ''],
      [(each) => Object.assign(new Member(), { team: each }), 'team.'],
    ]) {
      const before = wrap(deepTeam('Reds', ['Ada', 'Bob'], inOrder));
      expect(pathsOf(before, wrap(deepTeam('Blues', ['Ada', 'Bob'], reversed)))).to.eql([`${prefix}name`]);
      expect(pathsOf(before, wrap(deepTeam('Blues', ['Ada', 'Di'], reversed)))).to.eql([
        `${prefix}name`,
        `${prefix}members`,
      ]);
    }
  });

  it('does so where another of the members has become captain', () => {
    const [before, after] = [team('Reds', ['Ada', 'Bob'], inOrder), team('Blues', ['Ada', 'Bob'], reversed)];
    for (const each of [before, after]) [each.captain] = each.members;
    expect(pathsOf(before, after)).to.eql(['name', 'captain.name']);
  });

  it('does so where a set holds several objects that are being reported', () => {
    const make = (name, order) => {
      const result = Object.assign(new Team(), { name });
      result.captain = Object.assign(new Member(), { name });
      result.captain.near = new Set(order([result, result.captain]));
      return result;
    };
    expect(pathsOf(make('a', inOrder), make('b', reversed))).to.eql(['name', 'captain.name']);
  });

  it('does so where a set holds the renamed object and its former namesake', () => {
    const make = (name) => {
      const result = Object.assign(new Member(), { name });
      return Object.assign(result, {
        near: new Set([result, Object.assign(new Member(), { name: 'Ada', near: [] })]),
      });
    };
    expect(pathsOf(make('Ada'), make('Bob'))).to.eql(['name']);
  });

  it('still reports a set whose member has changed, if that member is also a field', () => {
    const [before, after] = [team('Reds', ['Ada'], inOrder), team('Reds', ['Bob'], inOrder)];
    for (const each of [before, after]) [each.captain] = each.members;
    expect(pathsOf(before, after)).to.eql(['captain.name', 'members']);
  });
});

describe('linked objects in reordered sets', () => {
  let reads = 0;
  class Counted {
    get name() {
      reads++;
      return this.text;
    }
  }
  defineFields(Counted, { name: {}, next: {}, near: {} });

  function ring(length, order, textOf) {
    const links = Array.from({ length }, (_, index) => Object.assign(new Counted(), { text: textOf(index) }));
    links.forEach((link, index) => {
      link.next = links[index + 1];
      link.near = new Set(order([links.at(index - 1), links[(index + 1) % length]]));
    });
    return links;
  }

  it('are read a few times each by diff, however many there are', () => {
    const [[before], [after]] = [
      ring(3000, inOrder, String),
      ring(3000, reversed, (index) => String(index || 'first')),
    ];
    reads = 0;
    expect(pathsOf(before, after)).to.eql(['name']);
    expect(reads).to.be.below(3 * 2 * 3000);
  });

  it('are told apart by equals when only their place does so', () => {
    const all = (order, odd) => new Set(order(ring(5000, order, (index) => index === odd)));
    expect([7, 8].map((odd) => equals(all(inOrder, 7), all(reversed, odd)))).to.eql([true, false]);
  });
});
