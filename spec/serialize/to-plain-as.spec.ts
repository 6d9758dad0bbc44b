import { expect } from 'chai';
import { Field } from 'declared-fields';
import { DataClass, mapOf, oneOf, toPlain } from 'declared-fields/serialize';
import { expectError } from '../support/errors.js';

class UserEntity {
  @Field(String, { wireName: 'user_name' }) name = 'ada';
  @Field(String) email = 'ada@example.com';
  @Field(String, { encode: false }) password = 'hush';
  @Field(String, { groups: ['admin'] }) note = 'hush';
  undeclared = 'shown on request';
  toJSON() {
    return { name: 'from toJSON', password: this.password };
  }
}
class PostRow {
  title: unknown = 'Hello';
  author = new UserEntity();
  readers = new Set([new UserEntity()]);
  salt = 'hush';
}
class UserDto {
  @Field(String) name?: string;
  @Field(String) password?: string;
  @Field(String) note?: string;
}
class PostDto {
  @Field(String) title = '';
  @Field(UserDto) author?: UserDto;
  @Field([UserDto]) readers: UserDto[] = [];
  @Field(Number) get length() {
    return this.title.length;
  }
}
const ada = { name: 'ada' };

describe('toPlain with as', () => {
  it('writes any object through the type and only that, at every depth', () => {
    expect(toPlain(new PostRow(), { as: PostDto })).to.eql({
      title: 'Hello',
      author: ada,
      readers: [ada],
      length: 5,
    });
    expect(toPlain({ a: new UserEntity() }, { as: mapOf(UserDto) })).to.eql({ a: ada });
    class Wider extends UserDto {
      @Field(String) email = 'hush';
    }
    expect(toPlain([Object.assign(new Wider(), ada)], { as: [UserDto] })).to.eql([ada]);
  });

  it("keeps the instance's own hidden fields hidden, and obeys its groups", () => {
    expect(toPlain(new UserEntity(), { as: UserDto, groups: ['admin'] })).to.eql({ ...ada, note: 'hush' });
  });

  it("keeps hidden what the type of the instance's own field hides", () => {
    class PostEntity {
      @Field(String) title = '';
      @Field(UserEntity) author: unknown;
      @Field([UserEntity]) readers: unknown;
    }
    const copy = { ...new UserEntity() };
    const wrapped = (json) =>
      new (class Wrapper {
        toJSON = () => json;
      })();
    for (const [author, readers] of [
      [copy, [copy]],
      [wrapped(copy), wrapped([wrapped(copy)])],
    ])
      expect(toPlain(Object.assign(new PostEntity(), { author, readers }), { as: PostDto })).to.deep.include({
        author: ada,
        readers: [ada],
      });
  });

  it('refuses an object where the type has none', () => {
    const row = Object.assign(new PostRow(), { title: { password: 'hush' } });
    expectError(() => toPlain(row, { as: PostDto }), 'ENCODE', 'PostDto.title');
  });

  it('gives a top-level oneOf its tag', () => {
    const as = oneOf('kind', { user: UserDto, post: PostDto });
    expect(toPlain(Object.assign(new UserDto(), ada), { as })).to.eql({ kind: 'user', ...ada });
    expect(toPlain(Object.assign(new UserEntity(), { kind: 'user' }), { as })).to.eql({
      kind: 'user',
      ...ada,
    });
  });

  it("follows a data class's rules for null", () => {
    @DataClass
    class Strict extends UserDto {}
    expect(toPlain([null], { as: [UserDto] })).to.eql([null]);
    expectError(() => toPlain([null], { as: [Strict] }), 'ENCODE', '[0]');
    expectError(() => toPlain(null, { as: Strict }), 'ENCODE', 'nullable');
  });

  it('refuses undefined as the type, since everything would go out', () => {
    expectError(
      () => toPlain(new PostRow(), { as: undefined }),
      'BAD_DECLARATION',
      'The option as',
      'import cycle',
    );
  });
});
