import { expect } from 'chai';
import { Field } from 'declared-fields';
import { DataClass, fromPlain, jsonSchemaOf, patch, toPlain } from 'declared-fields/serialize';
import { setup } from '../support/setups.js';

describe('a data class that a decorator replaces', () => {
  const Subclass = (target) =>
    class extends target {
      isWrapped = true;
    };
  const Proxied = (target) =>
    new Proxy(target, {
      construct: (...args) => Object.assign(Reflect.construct(...args), { isWrapped: true }),
    });
  const isBlind = setup.protocol === 'legacy' && ['esbuild', 'babel'].includes(setup.compiler);

  function expectBuilt(Shape, Circle) {
    const plain = { kind: 'circle', radius: 2 };
    for (const circle of [
      fromPlain(Shape, plain),
      fromPlain(Circle, plain),
      fromPlain(Circle, { radius: 2 }),
    ]) {
      expect(circle).to.be.instanceOf(Circle).and.include({ isWrapped: true });
      expect(toPlain(patch(circle, { ...plain, radius: 3 }))).to.eql({ ...plain, radius: 3 });
    }
  }

  for (const [what, Replace] of Object.entries({ 'a subclass': Subclass, 'a Proxy': Proxied })) {
    it(`is built as ${what} from a decorator below @DataClass`, () => {
      @DataClass({ tagKey: 'kind' })
      class Shape {}
      @DataClass({ tag: 'circle' })
      @Replace
      class Circle extends Shape {
        @Field(Number) radius = 1;
      }
      expectBuilt(Shape, Circle);
    });

    it(`is built as ${what} from decorators above it, where the compiler lets that be seen`, function () {
      if (isBlind) this.skip();
      let checks = 0;
      @Replace
      @DataClass({ tagKey: 'kind' })
      class Shape {}
      const Peek = () => void (setup.protocol === 'legacy' && jsonSchemaOf(Shape));
      @Replace
      @Replace
      @Peek
      @DataClass({ tag: 'circle', check: () => ++checks })
      class Circle extends Shape {
        @Field(Number) radius = 1;
      }
      fromPlain(Circle, { radius: 1 });
      expect(checks).to.equal(1);
      expectBuilt(Shape, Circle);
    });
  }

  it('keeps its construct, name and description there', function () {
    if (isBlind) this.skip();
    @Subclass
    @DataClass({
      name: 'Cash',
      description: 'Money',
      construct: (values) => Object.assign(new Money(), values),
    })
    class Money {
      @Field(Number) cents = 0;
    }
    expect(fromPlain(Money, { cents: 5 })).to.include({ cents: 5, isWrapped: true });
    expect(jsonSchemaOf([Money]).$defs.Cash).to.include({ description: 'Money' });
  });
});
