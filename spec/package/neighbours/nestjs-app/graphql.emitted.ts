import { ApolloDriver } from '@nestjs/apollo';
import { Body, Controller, Module, Post, SerializeOptions } from '@nestjs/common';
import {
  Args,
  Field as Gql,
  GraphQLModule,
  InputType,
  ObjectType,
  Parent,
  Query,
  ResolveField,
  Resolver,
  Subscription,
} from '@nestjs/graphql';
import { Field, PickClass } from 'declared-fields';

@ObjectType()
class Article {
  @Gql() @Field(String, { wireName: 'the_title' }) title: string = 'First';
  @Gql() @Field(Date) at: Date = new Date(0);
  @Gql({ nullable: true }) @Field(String) note?: string = 'draft';
  @Field(String, { encode: false }) token = 'hush';
}

@InputType()
export class Filter {
  @Gql({ nullable: true }) @Field(Date) since?: Date;
  @Gql(() => String, { nullable: true }) @Field(BigInt) limit?: bigint;
}

@Resolver(() => Article)
class Articles {
  @Query(() => Article) article() {
    return new Article();
  }
  @Query(() => Article) @SerializeOptions({ type: PickClass(Article, ['title']) }) narrowed() {
    return new Article();
  }
  @ResolveField(() => Boolean) isWhole(@Parent() article: Article) {
    return article instanceof Article && article.token === 'hush';
  }
  @Query(() => String) search(@Args('filter', { nullable: true }) filter?: Filter) {
    return filter instanceof Filter ? `${filter.since?.getTime()} ${typeof filter.limit}` : String(filter);
  }
  @Subscription(() => Article, { filter: ({ added }) => added.title === 'Second' })
  async *added() {
    for (const title of ['First', 'Second']) yield { added: Object.assign(new Article(), { title }) };
  }
}

@Controller()
class Searches {
  @Post('search') search(@Body('filter') filter: Filter) {
    return filter;
  }
}

@Module({
  imports: [GraphQLModule.forRoot({ driver: ApolloDriver, autoSchemaFile: true })],
  providers: [Articles],
  controllers: [Searches],
})
export class ArticlesModule {}
