// TypeORM entities with a two-way relation: an update changes only the keys sent, and no password leaves.
import { Field, ItemId, OmitClass, PartialClass } from 'declared-fields';
import { byId, DataClass, fromPlain, nullable, patch } from 'declared-fields/serialize';
import assert from 'node:assert/strict';
import {
  Column,
  DataSource,
  Entity,
  ManyToOne,
  OneToMany,
  PrimaryGeneratedColumn,
  type Relation,
} from 'typeorm';

@Entity()
@DataClass
class Author {
  @PrimaryGeneratedColumn() @ItemId(Number, { decode: false }) id!: number;
  @Column('text') @Field(String) name!: string;
  @Column('text', { nullable: true }) @Field(nullable(String)) bio!: string | null;
  @Column('int') @Field(Number, { required: false }) karma = 0;
  // A real program stores a hash of it.
  @Column('text') @Field(String, { encode: false }) password!: string;

  @OneToMany(() => Post, (post) => post.author)
  @Field([() => Post], { decode: false })
  posts?: Relation<Post>[];
}

@Entity()
@DataClass
class Post {
  @PrimaryGeneratedColumn() @ItemId(Number, { decode: false }) id!: number;
  @Column('text') @Field(String) title!: string;

  // Written as the author's id, which ends the cycle.
  @ManyToOne(() => Author, (author) => author.posts)
  @Field(byId(Author))
  author!: Relation<Author>;
}

class AuthorUpdate extends PartialClass(OmitClass(Author, ['password'])) {}

const database = await new DataSource({
  type: 'sqljs',
  entities: [Author, Post],
  synchronize: true,
}).initialize();
const authors = database.getRepository(Author);
// TypeORM fills only the sides of a relation that are asked for, and one that is not loaded is left out.
const load = (id: number) => authors.findOneOrFail({ where: { id }, relations: { posts: { author: true } } });

async function update(id: number, body: unknown): Promise<void> {
  const changes = fromPlain(AuthorUpdate, body);
  await authors.save(patch(await load(id), changes));
}

const ada = await authors.save(fromPlain(Author, { name: 'Ada', bio: 'Counts', karma: 7, password: 'hush' }));
const resolve = (_: unknown, id: unknown) => (id === ada.id ? ada : undefined);
await database.manager.save(fromPlain(Post, { title: 'Notes', author: 1 }, { resolve }));

// The karma does not fall back to its default, and the id and the password cannot be set from here.
await update(1, { bio: null, id: 2, password: 'mine' });
await assert.rejects(update(1, { name: null, karma: 8 }), /name.*must not be null/);

const stored = await load(1);
assert.equal(stored.password, 'hush');
assert.deepEqual(JSON.parse(JSON.stringify(stored)), {
  id: 1,
  name: 'Ada',
  bio: null,
  karma: 7,
  posts: [{ id: 1, title: 'Notes', author: 1 }],
});

await database.destroy();
